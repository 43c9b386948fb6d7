#pragma once

#include <qgsprocessingprovider.h>

namespace airportrisk {

class Provider final : public QgsProcessingProvider {
public:
    QString id() const override { return QStringLiteral("airportrisk"); }
    QString name() const override { return QStringLiteral("Airport Risk"); }
    QString versionInfo() const override { return QStringLiteral(AIRPORTRISK_VERSION); }
    QIcon icon() const override;
    QString svgIconPath() const override { return QStringLiteral(":/airportrisk/icons/airportrisk.svg"); }
    QString defaultRasterFileExtension() const override { return QStringLiteral("tif"); }

private:
    void loadAlgorithms() override;
};

} // namespace airportrisk
