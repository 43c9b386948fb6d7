#include "algorithms/layers/commit/users_work.h"

#include "algorithms/layers/commit/content_checksum.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/stored_style.h"
#include "algorithms/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <ogr_api.h>
#include <qgsogrutils.h>

namespace airportrisk {

namespace {

constexpr const char *sealName = "AIRPORTRISK_CONTENT_SHA1";

/// A file of a layer without rows is no larger than this.
constexpr qint64 mostBytesWithoutRows = 2;

Dataset openDataset(const QString &path, unsigned int flags) {
    return Dataset(GDALOpenEx(path.toUtf8().constData(), flags, nullptr, nullptr, nullptr));
}

bool isFormat(const Dataset &dataset, const char *driver) {
    return asText(GDALGetDriverShortName(GDALGetDatasetDriver(dataset.get()))) == QLatin1String(driver);
}

bool isDatabase(const Dataset &dataset) {
    return isFormat(dataset, "GPKG") || isFormat(dataset, "SQLite");
}

/// Lists the vector layers, without QGIS's table of styles.
std::vector<OGRLayerH> layersOf(const Dataset &dataset) {
    std::vector<OGRLayerH> layers(GDALDatasetGetLayerCount(dataset.get()));
    for (std::size_t index = 0; index < layers.size(); ++index)
        layers[index] = GDALDatasetGetLayer(dataset.get(), static_cast<int>(index));
    layers.erase(std::remove(layers.begin(), layers.end(), GDALDatasetGetLayerByName(dataset.get(), styleTable)),
                 layers.end());
    return layers;
}

/// Lists the names of a dataset's layers. In a database these include rasters, projects and tables without geometry.
QStringList layerNamesOf(const Dataset &dataset) {
    QStringList names;
    if (!isDatabase(dataset)) {
        for (OGRLayerH layer : layersOf(dataset))
            names << asText(OGR_L_GetName(layer));
        return names;
    }
    OGRLayerH tables = GDALDatasetExecuteSQL(
        dataset.get(), "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')", nullptr, nullptr);
    while (const gdal::ogr_feature_unique_ptr table{tables != nullptr ? OGR_L_GetNextFeature(tables) : nullptr})
        if (const QString name = asText(OGR_F_GetFieldAsString(table.get(), 0)); !isFormatsOwnTable(name))
            names << name;
    GDALDatasetReleaseResultSet(dataset.get(), tables);
    return names;
}

/// Returns the checksum that was recorded when the layer was written, or an empty one.
QByteArray sealOf(OGRLayerH layer) {
    return layer != nullptr ? GDALGetMetadataItem(layer, sealName, nullptr) : "";
}

/// Does the same as `editsIn`, but sooner for a long table that is untouched.
QString editsInFile(const QString &path, OGRLayerH layer, OGRLayerH replacement) {
    if (const QByteArray recorded = sealOf(layer); !recorded.isEmpty() && checksumOfPlainTable(path, layer) == recorded)
        return {};
    return editsIn(layer, replacement);
}

OGRLayerH layerNamed(const Dataset &dataset, const QString &name) {
    return dataset ? GDALDatasetGetLayerByName(dataset.get(), name.toUtf8().constData()) : nullptr;
}

QStringList without(QStringList names, const QStringList &others) {
    names.erase(std::remove_if(names.begin(), names.end(),
                               [&](const QString &name) { return others.contains(name, Qt::CaseInsensitive); }),
                names.end());
    return names;
}

} // namespace

bool isFormatsOwnTable(const QString &name) {
    // SQLite and the GeoPackage standard reserve their prefixes. SpatiaLite does not, so its names must match whole.
    static const QRegularExpression own(
        QRegularExpression::anchoredPattern(QStringLiteral(
            "layer_styles|(sqlite|gpkg|rtree)_.*|"
            "((views_|virts_)?geometry_columns|vector_layers)(_auth|_field_infos|_statistics|_time)?|"
            "geom_cols_ref_sys|spatial_ref_sys(_all|_aux)?|spatialite_history|sql_statements_log|data_licenses|"
            "SpatialIndex|ElementaryGeometries|KNN2?|idx_.*_geom(etry)?(_node|_parent|_rowid)?")),
        QRegularExpression::CaseInsensitiveOption);
    return own.match(name).hasMatch();
}

QString editsIn(OGRLayerH layer, OGRLayerH replacement) {
    const QByteArray content = checksumOf(layer);
    if (content == sealOf(layer))
        return {};
    if (replacement != nullptr &&
        content == (sealOf(replacement).isEmpty() ? checksumOf(replacement) : sealOf(replacement)))
        return {};
    return sealOf(layer).isEmpty() ? tr("it may have been edited") : tr("it has been edited");
}

void seal(OGRLayerH layer) {
    GDALSetMetadataItem(layer, sealName, checksumOf(layer).constData(), nullptr);
}

void sealGeoPackage(const QString &gdalPath) {
    const GdalErrors quiet;
    const Dataset package = openDataset(gdalPath, GDAL_OF_VECTOR | GDAL_OF_UPDATE);
    if (!package || !isFormat(package, "GPKG"))
        return;
    for (OGRLayerH layer : layersOf(package))
        if (sealOf(layer).isEmpty())
            seal(layer);
}

void setSeal(const QString &gdalPath, const QByteArray &checksum) {
    if (const Dataset package = openDataset(gdalPath, GDAL_OF_VECTOR | GDAL_OF_UPDATE))
        for (OGRLayerH layer : layersOf(package))
            GDALSetMetadataItem(layer, sealName, checksum.constData(), nullptr);
}

bool hasBeenEdited(const QString &path, const QString &layerName) {
    const GdalErrors quiet;
    const Dataset package = openDataset(path, GDAL_OF_VECTOR);
    OGRLayerH layer = layerNamed(package, layerName);
    return !sealOf(layer).isEmpty() && !editsInFile(path, layer, nullptr).isEmpty();
}

QString workThatWouldBeLost(const QString &path, const QString &newPath) {
    const GdalErrors quiet;
    const Dataset earlier = openDataset(path, GDAL_OF_VECTOR | GDAL_OF_RASTER);
    const Dataset next = openDataset(newPath, GDAL_OF_VECTOR | GDAL_OF_RASTER);
    // Some formats cannot be opened if they have no rows.
    if (!earlier && next &&
        QFileInfo(path).size() > (isDatabase(next) || isFormat(next, "GTiff") ? 0 : mostBytesWithoutRows))
        return tr("it is no result of Airport Risk");
    if (!earlier || !next)
        return {};
    if (isFormat(next, "GTiff")) {
        const bool isOwnResult = GDALGetMetadataItem(earlier.get(), "AIRPORTRISK_VERSION", nullptr) != nullptr;
        return isOwnResult ? QString() : tr("it is no result of Airport Risk");
    }
    const QStringList names = layerNamesOf(earlier);
    std::vector<OGRLayerH> layers; // by name, since GDAL does not list an SQLite table without geometry
    for (const QString &name : names)
        if (OGRLayerH layer = layerNamed(earlier, name))
            layers.push_back(layer);
    const bool isPackage = isFormat(earlier, "GPKG");
    const QStringList lostLayers = without(names, layerNamesOf(next));
    if (!lostLayers.isEmpty() && (isDatabase(earlier) || layers.size() > 1)) {
        if (lostLayers.contains(QLatin1String("qgis_projects")))
            return tr("it holds a QGIS project, which now opens from there");
        return tr("it holds the layer(s) %1", lostLayers);
    }
    if (isPackage) {
        for (OGRLayerH layer : layers)
            if (QString reason = editsInFile(path, layer, layerNamed(next, asText(OGR_L_GetName(layer))));
                !reason.isEmpty())
                return reason;
        return holdsUsersStyle(earlier) ? tr("it holds a style of your own") : QString();
    }
    // Other formats have no place for a checksum.
    const std::vector<OGRLayerH> nextLayers = layersOf(next);
    if (layers.empty() || nextLayers.empty())
        return {};
    constexpr int mostListed = 20;
    const QStringList lostFields = without(fieldNamesOf(layers.front()), fieldNamesOf(nextLayers.front()));
    return lostFields.isEmpty() ? QString() : tr("it holds the field(s) %1", listOfFirst(lostFields, mostListed));
}

} // namespace airportrisk
