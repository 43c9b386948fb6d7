#include "algorithms/layers/styling.h"

#include <qgsvectorlayer.h>

#include <QDomDocument>
#include <QFile>

namespace airportrisk {

void Styling::postProcessLayer(QgsMapLayer *layer, QgsProcessingContext & /*context*/,
                               QgsProcessingFeedback * /*feedback*/) {
    QFile file(QStringLiteral(":/airportrisk/metadata/styles/%1.qml").arg(mStyle));
    QDomDocument style;
    if (!mStyle.isEmpty() && file.open(QIODevice::ReadOnly) && style.setContent(&file)) {
        QString problem;
        layer->importNamedStyle(style, problem, QgsMapLayer::Symbology | QgsMapLayer::Labeling);
    }
    if (auto *vector = qobject_cast<QgsVectorLayer *>(layer))
        for (const QgsField &field : std::as_const(mFields))
            if (const int index = vector->fields().lookupField(field.name()); index >= 0 && !field.alias().isEmpty())
                vector->setFieldAlias(index, field.alias());
    layer->triggerRepaint();
}

} // namespace airportrisk
