// What the Python loader calls; the library exports nothing else.

#include "algorithms/framework/manual.h"
#include "algorithms/scenario/schema/form_fields.h"
#include "algorithms/text.h"
#include "plugin/provider.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

/// Adds the provider to QGIS, and returns whether that succeeded. `folder` is the plugin's, which holds the manual.
extern "C" Q_DECL_EXPORT bool airportriskAddProvider(const char *locale, const char *folder) {
    airportrisk::setLanguage(QString::fromUtf8(locale));
    airportrisk::setPluginFolder(QString::fromUtf8(folder));
    auto *provider = new airportrisk::Provider;
    if (!QgsApplication::processingRegistry()->addProvider(provider))
        return false;
    provider->refreshAlgorithms(); // now with the models
    return true;
}

/// Gives a layer of the open project today's editors, if it is an input layer of an earlier release.
extern "C" Q_DECL_EXPORT void airportriskRenewEditors(const char *layerId) {
    if (auto *layer = QgsProject::instance()->mapLayer<QgsVectorLayer *>(QString::fromUtf8(layerId)))
        airportrisk::renewEditors(*layer);
}

extern "C" Q_DECL_EXPORT bool airportriskRemoveProvider() {
    return QgsApplication::processingRegistry()->removeProvider(QStringLiteral("airportrisk"));
}
