#include "algorithms/layers/users_work.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

#include <QCryptographicHash>

namespace airportrisk {

namespace {

constexpr const char *sealName = "AIRPORTRISK_CONTENT_SHA1";

Dataset openDataset(const QString &path, unsigned int flags) {
    return Dataset(GDALOpenEx(path.toUtf8().constData(), flags, nullptr, nullptr, nullptr));
}

bool isFormat(const Dataset &dataset, const char *driver) {
    return asText(GDALGetDriverShortName(GDALGetDatasetDriver(dataset.get()))) == QLatin1String(driver);
}

std::vector<OGRLayerH> layersOf(const Dataset &dataset) {
    std::vector<OGRLayerH> layers(GDALDatasetGetLayerCount(dataset.get()));
    for (std::size_t index = 0; index < layers.size(); ++index)
        layers[index] = GDALDatasetGetLayer(dataset.get(), static_cast<int>(index));
    return layers;
}

QStringList fieldNamesOf(OGRLayerH layer) {
    QStringList names;
    for (int index = 0; index < OGR_FD_GetFieldCount(OGR_L_GetLayerDefn(layer)); ++index)
        names << asText(OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(OGR_L_GetLayerDefn(layer), index)));
    return names;
}

/// In a GeoPackage these include rasters, styles and projects.
QStringList layerNamesOf(const Dataset &dataset) {
    QStringList names;
    if (!isFormat(dataset, "GPKG")) {
        for (OGRLayerH layer : layersOf(dataset))
            names << asText(OGR_L_GetName(layer));
        return names;
    }
    OGRLayerH tables =
        GDALDatasetExecuteSQL(dataset.get(),
                              "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB "
                              "'gpkg_*' AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'sqlite_*'",
                              nullptr, nullptr);
    while (const gdal::ogr_feature_unique_ptr table{tables != nullptr ? OGR_L_GetNextFeature(tables) : nullptr})
        names << asText(OGR_F_GetFieldAsString(table.get(), 0));
    GDALDatasetReleaseResultSet(dataset.get(), tables);
    return names;
}

QByteArray checksumOf(const Dataset &dataset) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    QByteArray row;
    for (OGRLayerH layer : layersOf(dataset)) {
        hash.addData((fieldNamesOf(layer) << asText(OGR_L_GetName(layer))).join('\n').toUtf8());
        OGR_L_ResetReading(layer);
        while (const gdal::ogr_feature_unique_ptr feature{OGR_L_GetNextFeature(layer)}) {
            OGRGeometryH geometry = OGR_F_GetGeometryRef(feature.get());
            row.resize(geometry != nullptr ? OGR_G_WkbSize(geometry) : 0);
            if (geometry != nullptr)
                OGR_G_ExportToIsoWkb(geometry, wkbNDR, reinterpret_cast<unsigned char *>(row.data()));
            for (int field = 0; field < OGR_F_GetFieldCount(feature.get()); ++field) {
                if (OGR_Fld_GetType(OGR_F_GetFieldDefnRef(feature.get(), field)) ==
                    OFTReal) { // much faster than as text
                    const double value = OGR_F_GetFieldAsDouble(feature.get(), field);
                    row.append(reinterpret_cast<const char *>(&value), sizeof value);
                } else {
                    row.append(OGR_F_GetFieldAsString(feature.get(), field)).append('\0');
                }
            }
            hash.addData(row);
        }
    }
    return hash.result().toHex();
}

QByteArray sealOf(const Dataset &dataset) {
    return GDALGetMetadataItem(dataset.get(), sealName, nullptr);
}

QStringList without(QStringList names, const QStringList &others) {
    names.erase(std::remove_if(names.begin(), names.end(),
                               [&](const QString &name) { return others.contains(name, Qt::CaseInsensitive); }),
                names.end());
    return names;
}

} // namespace

void sealGeoPackage(const QString &gdalPath) {
    const GdalErrors quiet;
    if (const Dataset package = openDataset(gdalPath, GDAL_OF_VECTOR | GDAL_OF_UPDATE))
        GDALSetMetadataItem(package.get(), sealName, checksumOf(package).constData(), nullptr);
}

QString workThatWouldBeLost(const QString &path, const QString &newPath) {
    const GdalErrors quiet;
    const Dataset earlier = openDataset(path, GDAL_OF_VECTOR | GDAL_OF_RASTER);
    const Dataset next = earlier ? openDataset(newPath, GDAL_OF_VECTOR | GDAL_OF_RASTER) : nullptr;
    if (!next)
        return {};
    if (isFormat(next, "GTiff"))
        return GDALGetMetadataItem(earlier.get(), "AIRPORTRISK_VERSION", nullptr) != nullptr
                   ? QString()
                   : tr("it is no result of Airport Risk");
    const std::vector<OGRLayerH> layers = layersOf(earlier);
    const bool isPackage = isFormat(earlier, "GPKG");
    if (const QStringList lost = without(layerNamesOf(earlier), layerNamesOf(next));
        !lost.isEmpty() && (isPackage || layers.size() > 1))
        return tr("it holds the layer(s) %1", lost);
    if (isPackage) {
        const QByteArray content = checksumOf(earlier);
        if (content == sealOf(earlier) || content == sealOf(next))
            return {};
        return sealOf(earlier).isEmpty() ? tr("it may have been edited") : tr("it has been edited");
    }
    // Other formats have no place for a checksum.
    const std::vector<OGRLayerH> nextLayers = layersOf(next);
    if (layers.empty() || nextLayers.empty())
        return {};
    const QStringList lost = without(fieldNamesOf(layers.front()), fieldNamesOf(nextLayers.front()));
    return lost.isEmpty() ? QString() : tr("it holds the field(s) %1", asText(lost).left(200));
}

} // namespace airportrisk
