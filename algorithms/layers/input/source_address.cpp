#include "algorithms/layers/input/source_address.h"

#include <qgsdatasourceuri.h>
#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>

#include <QUrlQuery>

namespace airportrisk {

SourceAddress::SourceAddress(const QgsVectorLayer &layer)
    : provider(layer.providerType()), uri(layer.dataProvider()->dataSourceUri()), filter(layer.subsetString()),
      crs(layer.dataProvider()->crs()) {
    if (provider == QLatin1String("ogr"))
        driver = layer.storageType();
}

bool SourceAddress::isRemote() const {
    const QStringList providers{"postgres", "mssql", "oracle", "hana", "arcgisfeatureserver"};
    const QStringList drivers{"WFS", "OAPIF", "PostgreSQL", "MSSQLSpatial", "MySQL", "OCI", "HANA"};
    return isDownloaded() || providers.contains(provider) || drivers.contains(driver);
}

bool SourceAddress::isDownloaded() const {
    return provider == QLatin1String("WFS") || provider == QLatin1String("OAPIF");
}

QString SourceAddress::nameOnServer() const {
    if (!driver.isEmpty())
        return QgsProviderRegistry::instance()->decodeUri(provider, uri).value(QStringLiteral("layerName")).toString();
    const QgsDataSourceUri parts(uri);
    return isDownloaded() ? parts.param(QStringLiteral("typename")) : parts.table();
}

QString SourceAddress::uriWith(const QString &option, const QString &value) const {
    // A WFS may also be given as the address of a request, with the options in its query.
    if (uri.startsWith(QLatin1String("http"), Qt::CaseInsensitive)) {
        QUrl address(uri);
        QUrlQuery query(address);
        query.removeAllQueryItems(option);
        if (!value.isEmpty())
            query.addQueryItem(option, value);
        address.setQuery(query);
        return address.toString();
    }
    QgsDataSourceUri parts(uri);
    parts.removeParam(option);
    if (!value.isEmpty())
        parts.setParam(option, value);
    return parts.uri(false);
}

std::unique_ptr<QgsVectorDataProvider> SourceAddress::open(const QString &variantOfUri) const {
    std::unique_ptr<QgsDataProvider> opened(QgsProviderRegistry::instance()->createProvider(provider, variantOfUri));
    if (qobject_cast<QgsVectorDataProvider *>(opened.get()) == nullptr)
        return {};
    return std::unique_ptr<QgsVectorDataProvider>(qobject_cast<QgsVectorDataProvider *>(opened.release()));
}

} // namespace airportrisk
