#include "algorithms/layers/commit/users_work.h"

#include "algorithms/layers/commit/content_checksum.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/stored_style.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

namespace airportrisk {

namespace {

constexpr const char *sealName = "AIRPORTRISK_CONTENT_SHA1";

Dataset openDataset(const QString &path, unsigned int flags) {
    return Dataset(GDALOpenEx(path.toUtf8().constData(), flags, nullptr, nullptr, nullptr));
}

bool isFormat(const Dataset &dataset, const char *driver) {
    return asText(GDALGetDriverShortName(GDALGetDatasetDriver(dataset.get()))) == QLatin1String(driver);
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

/// Lists the names of a dataset's layers. In a GeoPackage these include rasters and projects, but not the styles.
QStringList layerNamesOf(const Dataset &dataset) {
    QStringList names;
    if (!isFormat(dataset, "GPKG")) {
        for (OGRLayerH layer : layersOf(dataset))
            names << asText(OGR_L_GetName(layer));
        return names;
    }
    OGRLayerH tables = GDALDatasetExecuteSQL(
        dataset.get(),
        "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB "
        "'gpkg_*' AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'sqlite_*' AND name != 'layer_styles'",
        nullptr, nullptr);
    while (const gdal::ogr_feature_unique_ptr table{tables != nullptr ? OGR_L_GetNextFeature(tables) : nullptr})
        names << asText(OGR_F_GetFieldAsString(table.get(), 0));
    GDALDatasetReleaseResultSet(dataset.get(), tables);
    return names;
}

/// Returns the checksum that was recorded when the layer was written, or an empty one.
QByteArray sealOf(OGRLayerH layer) {
    return layer != nullptr ? GDALGetMetadataItem(layer, sealName, nullptr) : "";
}

/// Returns a clause for a message if the layer's content is neither as it was written nor the same as its
/// replacement's, or else an empty text. `replacement` may be null.
QString editsIn(const QString &path, OGRLayerH layer, OGRLayerH replacement) {
    if (const QByteArray seal = sealOf(layer); !seal.isEmpty() && checksumOfPlainTable(path, layer) == seal)
        return {};
    const QByteArray content = checksumOf(layer);
    if (content == sealOf(layer) || content == sealOf(replacement))
        return {};
    return sealOf(layer).isEmpty() ? tr("it may have been edited") : tr("it has been edited");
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

void sealGeoPackage(const QString &gdalPath, const QString &layerName) {
    const GdalErrors quiet;
    const Dataset package = openDataset(gdalPath, GDAL_OF_VECTOR | GDAL_OF_UPDATE);
    if (!package || !isFormat(package, "GPKG"))
        return;
    for (OGRLayerH layer : layersOf(package)) {
        const bool needsSeal = layerName.isEmpty() ? sealOf(layer).isEmpty() : layer == layerNamed(package, layerName);
        if (needsSeal)
            GDALSetMetadataItem(layer, sealName, checksumOf(layer).constData(), nullptr);
    }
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
    return !sealOf(layer).isEmpty() && !editsIn(path, layer, nullptr).isEmpty();
}

QString keepLayerIfEdited(const QString &path, const QString &layerName, const QString &backupPath) {
    const GdalErrors errors;
    const Dataset package = openDataset(path, GDAL_OF_VECTOR);
    OGRLayerH layer = layerNamed(package, layerName);
    if (layer == nullptr || !isFormat(package, "GPKG"))
        return {};
    QString reason = editsIn(path, layer, nullptr);
    if (reason.isEmpty())
        return {};
    CPLErrorReset();
    Dataset backup(
        GDALCreate(GDALGetDriverByName("GPKG"), backupPath.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
    const bool isCopied = backup && GDALDatasetCopyLayer(backup.get(), layer, OGR_L_GetName(layer), nullptr) != nullptr;
    backup.reset();
    if (!isCopied || GdalErrors::any()) {
        const QString cause = GdalErrors::last();
        VSIUnlink(backupPath.toUtf8().constData());
        fail(tr("'%1' cannot be written: %2", backupPath, cause));
    }
    return reason;
}

QString workThatWouldBeLost(const QString &path, const QString &newPath) {
    const GdalErrors quiet;
    const Dataset earlier = openDataset(path, GDAL_OF_VECTOR | GDAL_OF_RASTER);
    const Dataset next = earlier ? openDataset(newPath, GDAL_OF_VECTOR | GDAL_OF_RASTER) : nullptr;
    if (!next)
        return {};
    if (isFormat(next, "GTiff")) {
        const bool isOwnResult = GDALGetMetadataItem(earlier.get(), "AIRPORTRISK_VERSION", nullptr) != nullptr;
        return isOwnResult ? QString() : tr("it is no result of Airport Risk");
    }
    const std::vector<OGRLayerH> layers = layersOf(earlier);
    const bool isPackage = isFormat(earlier, "GPKG");
    const QStringList lostLayers = without(layerNamesOf(earlier), layerNamesOf(next));
    if (!lostLayers.isEmpty() && (isPackage || layers.size() > 1)) {
        if (lostLayers.contains(QLatin1String("qgis_projects")))
            return tr("it holds a QGIS project, which now opens from there");
        return tr("it holds the layer(s) %1", lostLayers);
    }
    if (isPackage) {
        for (OGRLayerH layer : layers)
            if (QString reason = editsIn(path, layer, layerNamed(next, asText(OGR_L_GetName(layer))));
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
