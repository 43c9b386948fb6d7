#include "algorithms/layers/data_location.h"

#include "algorithms/layers/database/sql_dataset.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <qgsdatasourceuri.h>
#include <qgsproviderregistry.h>
#include <qgsvectorlayer.h>

#include <QFileInfo>
#include <QRegularExpression>

#include <QUrl>
#include <filesystem>

namespace airportrisk {

namespace {

bool leadToOneFile(const QString &path, const QString &otherPath) {
    std::error_code absent;
    const std::filesystem::path own(QFileInfo(path).absoluteFilePath().toStdU16String());
    const std::filesystem::path theirs(QFileInfo(otherPath).absoluteFilePath().toStdU16String());
    // A file that is still to be made may be reached through a linked folder.
    const auto resolved = [&absent](const std::filesystem::path &given) {
        const std::filesystem::path real = std::filesystem::weakly_canonical(given, absent);
        return real.empty() ? given : real;
    };
    return resolved(own) == resolved(theirs) || std::filesystem::equivalent(own, theirs, absent);
}

/// Returns a text that is the same for one database by any host name or service. It is empty if the server does not
/// answer.
QString identityOfDatabase(const QString &connection) {
    const std::optional<SqlDataset> database = SqlDataset::tryPostgres(connection);
    if (!database)
        return {};
    return database->textFrom("SELECT extract(epoch FROM pg_postmaster_start_time())::text || current_database()");
}

bool mayBeOneTable(const DataLocation &one, const DataLocation &other) {
    const bool schemasDiffer = !one.schema.isEmpty() && !other.schema.isEmpty() && one.schema != other.schema;
    if (schemasDiffer || one.layerName != other.layerName)
        return false;
    if (one.connection == other.connection)
        return true;
    const QString own = identityOfDatabase(one.connection);
    const QString theirs = identityOfDatabase(other.connection);
    return own == theirs || own.isEmpty() || theirs.isEmpty();
}

/// Reads GDAL's form of a table on a server, PG:connection|layername=schema.table(geometry).
DataLocation tableReadByGdal(const QString &parameter, const QString &source, const QString &layerName) {
    const QString name = layerName.section('(', 0, 0);
    return {parameter, {}, name.section('.', -1), source.section('|', 0, 0).section(':', 1), name.section('.', -2, -2)};
}

/// Has the layer's provider take its source apart. That is slow, and every dialog asks it of each layer many times.
QVariantMap partsOfSource(const QgsMapLayer &layer) {
    constexpr int mostRemembered = 2000;
    thread_local QHash<QString, QVariantMap> known;
    if (known.size() > mostRemembered)
        known.clear();
    const QString key = layer.providerType() + ':' + layer.source();
    if (!known.contains(key))
        known.insert(key, QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source()));
    return known.value(key);
}

/// Some versions of GDAL hand a GeoPackage's path to SQLite as a URL, in which %20 stands for a space. Returns such
/// letters if the file then cannot be opened, or if another file might be opened in its place.
QString misreadEscapeIn(const QString &path) {
    static const QRegularExpression escape(QStringLiteral("%[0-9A-Fa-f]{2}"));
    QString letters = escape.match(path).captured();
    if (letters.isEmpty() || QFileInfo::exists(QUrl::fromPercentEncoding(path.toUtf8())))
        return letters;
    const GdalErrors quiet;
    QgsVectorLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    return QgsVectorLayer(path, {}, QStringLiteral("ogr"), options).isValid() ? QString() : letters;
}

} // namespace

DataLocation DataLocation::of(const QString &parameter, const QgsMapLayer &layer) {
    if (layer.providerType() == QLatin1String("postgres")) {
        const QgsDataSourceUri uri(layer.source());
        return {parameter, {}, uri.table(), uri.connectionInfo(false), uri.schema()};
    }
    const QVariantMap parts = partsOfSource(layer);
    const QString name = parts.value(QStringLiteral("layerName")).toString();
    if (layer.source().startsWith(QLatin1String("PG:"), Qt::CaseInsensitive))
        return tableReadByGdal(parameter, layer.source(), name);
    return {parameter, parts.value(QStringLiteral("path")).toString(), name};
}

QString DataLocation::shown() const {
    if (!path.isEmpty())
        return path;
    return schema.isEmpty() ? layerName : schema + '.' + layerName;
}

bool DataLocation::collidesWith(const DataLocation &other) const {
    if (isOnServer() && other.isOnServer())
        return mayBeOneTable(*this, other);
    if (path.isEmpty() || other.path.isEmpty())
        return false;
    const bool bothAreLayers = !layerName.isEmpty() && !other.layerName.isEmpty();
    if (bothAreLayers && layerName.compare(other.layerName, Qt::CaseInsensitive) != 0)
        return false;
    return leadToOneFile(path, other.path);
}

QString obstacleToOpening(const QString &path) {
    // QGIS ends a path at the first bar.
    QString letters = path.contains('|') ? QStringLiteral("|") : QString();
    if (letters.isEmpty() && isGeoPackage(path))
        letters = misreadEscapeIn(QFileInfo(path).absoluteFilePath());
    if (letters.isEmpty())
        return {};
    return tr("QGIS cannot open a layer whose path has %1 in it. Rename that folder or file.", letters);
}

} // namespace airportrisk
