// What the Python loader calls; the library exports nothing else.

#include "algorithms/text.h"
#include "plugin/provider.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

extern "C" Q_DECL_EXPORT bool airportriskAddProvider(const char *locale) {
    airportrisk::setLanguage(QString::fromUtf8(locale));
    return QgsApplication::processingRegistry()->addProvider(new airportrisk::Provider);
}

extern "C" Q_DECL_EXPORT bool airportriskRemoveProvider() {
    return QgsApplication::processingRegistry()->removeProvider(QStringLiteral("airportrisk"));
}
