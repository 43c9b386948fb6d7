#pragma once

#include <qgsfields.h>
#include <qgsprocessingcontext.h>

namespace airportrisk {

/// Gives a result its style and field aliases when QGIS loads it. Each layer needs its own.
class Styling final : public QgsProcessingLayerPostProcessorInterface {
public:
    Styling(QString style, const QgsFields &fields) : mStyle(std::move(style)), mFields(fields) {}

    void postProcessLayer(QgsMapLayer *layer, QgsProcessingContext &context, QgsProcessingFeedback *feedback) override;

private:
    QString mStyle;
    QgsFields mFields;
};

} // namespace airportrisk
