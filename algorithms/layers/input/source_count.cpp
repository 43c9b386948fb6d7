#include "algorithms/layers/input/source_count.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/input/provider_complaints.h"

#include <qgsblockingnetworkrequest.h>
#include <qgsdatasourceuri.h>
#include <qgsproviderregistry.h>

#include <QJsonDocument>
#include <QJsonObject>
#include <QUrlQuery>
#include <QXmlStreamReader>
#include <ogr_api.h>

namespace airportrisk {

namespace {

using RowCount = std::optional<qint64>;

/// QGIS and GDAL give a negative count if they have none.
RowCount unlessNegative(qint64 count) {
    return count >= 0 ? RowCount(count) : std::nullopt;
}

/// Writes the corners with commas between them, as both SQL and the web services take them.
QString cornersOf(QgsRectangle area, bool isYFirst = false) {
    if (isYFirst)
        area.invert();
    QStringList numbers;
    for (const double value : {area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum()})
        numbers << QString::number(value, 'f', QLocale::FloatingPointShortest);
    return numbers.join(',');
}

QString bothConditions(const QString &filter, const QString &condition) {
    return filter.isEmpty() ? condition : QStringLiteral("(%1) AND %2").arg(filter, condition);
}

bool isWholeQuery(const QString &filter) {
    return filter.trimmed().startsWith(QLatin1String("select"), Qt::CaseInsensitive);
}

/// Counts through a provider of QGIS that is opened for the purpose.
RowCount countByProvider(const SourceAddress &source, const QString &uri, const QString &filter) {
    const std::unique_ptr<QgsVectorDataProvider> provider = source.open(uri);
    if (!provider || !provider->isValid())
        return {};
    if (provider->subsetString() != filter && !provider->setSubsetString(filter, false))
        return {};
    const ProviderComplaints complaints(source);
    const qint64 count = provider->featureCount();
    return complaints.all().isEmpty() ? unlessNegative(count) : std::nullopt;
}

RowCount countInDatabase(const SourceAddress &source, const std::optional<QgsRectangle> &area) {
    // Testing that the key of a view is unique would go through all its rows.
    QgsDataSourceUri uri(source.uriWith(QStringLiteral("checkPrimaryKeyUnicity"), QStringLiteral("0")));
    uri.setUseEstimatedMetadata(false);
    QString filter = source.filter;
    if (area) {
        if (source.provider != QLatin1String("postgres") || uri.geometryColumn().isEmpty())
            return {};
        const QString column = uri.geometryColumn().replace('"', QLatin1String("\"\""));
        const QString srid = uri.srid().isEmpty() ? QString::number(source.crs.postgisSrid()) : uri.srid();
        filter = bothConditions(
            filter, QStringLiteral("\"%1\"::geometry && ST_MakeEnvelope(%2,%3)").arg(column, cornersOf(*area), srid));
    }
    uri.setSql(filter);
    return countByProvider(source, uri.uri(false), filter);
}

/// Returns a service's answer to a request, which is empty if that fails. It logs in as the layer does.
QByteArray answerOfService(QUrl address, const QList<QPair<QString, QString>> &items, const QgsDataSourceUri &login) {
    QUrlQuery query(address);
    for (const QPair<QString, QString> &given : query.queryItems())
        for (const QPair<QString, QString> &item : items)
            if (given.first.compare(item.first, Qt::CaseInsensitive) == 0)
                query.removeAllQueryItems(given.first);
    for (const QPair<QString, QString> &item : items)
        query.addQueryItem(item.first, item.second);
    address.setQuery(query);
    QNetworkRequest request(address);
    request.setRawHeader("Accept", "application/geo+json, application/json, */*;q=0.5");
    const QString user = login.username().isEmpty() ? login.param(QStringLiteral("username")) : login.username();
    if (!user.isEmpty())
        request.setRawHeader("Authorization", "Basic " + (user + ':' + login.password()).toUtf8().toBase64());
    QgsBlockingNetworkRequest network;
    network.setAuthCfg(login.authConfigId());
    return network.get(request, true) == QgsBlockingNetworkRequest::NoError ? network.reply().content() : QByteArray();
}

/// Asks a WFS for the number of hits in an area. QGIS only knows how to ask for that of a whole layer or a filter.
RowCount hitsInArea(const SourceAddress &source, const QgsRectangle &area, const QString &version) {
    const QgsDataSourceUri uri(source.uri);
    const bool isVersion2 = version.startsWith('2');
    bool isYFirst = source.crs.hasAxisInverted() && !uri.hasParam(QStringLiteral("IgnoreAxisOrientation"));
    if (uri.hasParam(QStringLiteral("InvertAxisOrientation")))
        isYFirst = !isYFirst;
    const QString crs = "urn:ogc:def:crs:" + source.crs.authid().replace(':', QLatin1String("::"));
    QXmlStreamReader answer(answerOfService(QUrl(uri.param(QStringLiteral("url"))),
                                            {{"SERVICE", "WFS"},
                                             {"REQUEST", "GetFeature"},
                                             {"VERSION", version},
                                             {isVersion2 ? "TYPENAMES" : "TYPENAME", uri.param("typename")},
                                             {"BBOX", cornersOf(area, isYFirst) + ',' + crs},
                                             {"RESULTTYPE", "hits"}},
                                            uri));
    answer.readNextStartElement();
    bool isNumber = false;
    const QLatin1String attribute(isVersion2 ? "numberMatched" : "numberOfFeatures");
    const qint64 hits = answer.attributes().value(attribute).toLongLong(&isNumber);
    return isNumber ? RowCount(hits) : std::nullopt;
}

RowCount countAtWfs(const SourceAddress &source, const std::optional<QgsRectangle> &area) {
    const QgsDataSourceUri uri(source.uri);
    const QString version = uri.param(QStringLiteral("version"));
    if (area && source.filter.isEmpty() && uri.hasParam(QStringLiteral("url"))) {
        // Version 1.0 cannot count, and "auto" stands for the highest that the server has.
        for (const QString &tried : {QStringLiteral("2.0.0"), QStringLiteral("1.1.0")})
            if (version == tried || version.isEmpty() || version == QLatin1String("auto"))
                if (const RowCount hits = hitsInArea(source, *area, tried))
                    return hits;
        return {};
    }
    QString filter = source.filter;
    if (area) {
        const bool isExpression = !isWholeQuery(filter) && !filter.trimmed().startsWith('<');
        if (!isExpression)
            return {};
        filter = bothConditions(
            filter, QStringLiteral("intersects_bbox($geometry, geom_from_wkt('%1'))").arg(area->asWktPolygon()));
    }
    const RowCount count = countByProvider(source, source.uriWith(QStringLiteral("maxNumFeatures"), {}), filter);
    return count == 0 ? std::nullopt : count; // QGIS also says 0 if the server does not count
}

/// Asks OGC API Features for one feature, and returns how many it says that there are.
RowCount numberMatched(const SourceAddress &source, QUrl address, const QString &collection,
                       const std::optional<QgsRectangle> &area, const QgsDataSourceUri &login) {
    if (!source.filter.isEmpty()) // part of it may be worked out on this side
        return {};
    QString root = address.path().section(QLatin1String("/collections"), 0, 0);
    if (root.endsWith('/'))
        root.chop(1);
    address.setPath(QStringLiteral("%1/collections/%2/items").arg(root, collection));
    QList<QPair<QString, QString>> items{{"limit", "1"}};
    const QString code = source.crs.authid();
    if (area && (code == QLatin1String("EPSG:4326") || code == QLatin1String("OGC:CRS84"))) {
        items.append({"bbox", cornersOf(*area)});
    } else if (area) {
        items.append({"bbox", cornersOf(*area, source.crs.hasAxisInverted())});
        items.append({"bbox-crs", "http://www.opengis.net/def/crs/" + QString(code).replace(':', "/0/")});
    }
    const QJsonObject answer = QJsonDocument::fromJson(answerOfService(address, items, login)).object();
    return unlessNegative(static_cast<qint64>(answer.value(QLatin1String("numberMatched")).toDouble(-1)));
}

RowCount countByGdal(const SourceAddress &source, const std::optional<QgsRectangle> &area) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(source.provider, source.uri);
    if (isWholeQuery(source.filter) || !parts.value(QStringLiteral("geometryType")).toString().isEmpty())
        return {};
    const QString path = parts.value(QStringLiteral("path")).toString();
    const QByteArray name = parts.value(QStringLiteral("layerName")).toString().toUtf8();
    const GdalErrors errors;
    const Dataset dataset(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    if (!dataset)
        return {};
    OGRLayerH layer = name.isEmpty()
                          ? GDALDatasetGetLayer(dataset.get(), parts.value(QStringLiteral("layerId")).toInt())
                          : GDALDatasetGetLayerByName(dataset.get(), name.constData());
    if (layer == nullptr)
        return {};
    if (source.driver == QLatin1String("OAPIF")) // GDAL would count by reading, and so end as early as we do
        return numberMatched(source, QUrl(path.mid(path.indexOf(QLatin1String("http")))),
                             QString::fromUtf8(OGR_L_GetName(layer)), area, {});
    if (!source.filter.isEmpty() && OGR_L_SetAttributeFilter(layer, source.filter.toUtf8().constData()) != OGRERR_NONE)
        return {};
    if (area)
        OGR_L_SetSpatialFilterRect(layer, area->xMinimum(), area->yMinimum(), area->xMaximum(), area->yMaximum());
    CPLErrorReset();
    const qint64 count = OGR_L_GetFeatureCount(layer, TRUE);
    return GdalErrors::any() ? std::nullopt : unlessNegative(count);
}

} // namespace

std::optional<qint64> countRowsAt(const SourceAddress &source, const std::optional<QgsRectangle> &area) {
    if (source.provider == QLatin1String("ogr"))
        return countByGdal(source, area);
    if (source.provider == QLatin1String("WFS"))
        return countAtWfs(source, area);
    if (source.provider == QLatin1String("OAPIF")) {
        const QgsDataSourceUri uri(source.uri);
        return numberMatched(source, QUrl(uri.param(QStringLiteral("url"))), uri.param(QStringLiteral("typename")),
                             area, uri);
    }
    if (source.provider == QLatin1String("arcgisfeatureserver"))
        return area ? std::nullopt : countByProvider(source, source.uri, source.filter);
    return source.isRemote() ? countInDatabase(source, area) : std::nullopt;
}

} // namespace airportrisk
