#pragma once

#include "algorithms/qgis_compat.h"

namespace airportrisk {

/// The Processing provider, which offers every registered algorithm and the shipped models, and decides which output
/// formats they accept.
class Provider final : public compat::GeoTiffProvider {
public:
    QString id() const override { return QStringLiteral("airportrisk"); }
    QString name() const override { return QStringLiteral("Airport Risk"); }
    QString versionInfo() const override { return QStringLiteral(AIRPORTRISK_VERSION); }
    QIcon icon() const override;
    QString svgIconPath() const override { return QStringLiteral(":/airportrisk/icons/airportrisk.svg"); }
    QString defaultVectorFileExtension(bool hasGeometry) const override;
    QStringList supportedOutputVectorLayerExtensions() const override;
    QStringList supportedOutputTableExtensions() const override;
    bool isSupportedOutputValue(const QVariant &value, const QgsProcessingDestinationParameter *parameter,
                                QgsProcessingContext &context, QString &error) const override;

private:
    void loadAlgorithms() override;
};

} // namespace airportrisk
