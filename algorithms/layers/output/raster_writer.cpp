#include "algorithms/layers/output/raster_writer.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/text.h"

#include <cpl_string.h>

#include <array>

namespace airportrisk {
namespace {

/// The rows that are written at a time: the height of a GeoTIFF tile, so that each tile is compressed once.
constexpr int stripRows = 256;

/// Writes the grid's values to the band, and returns whether that succeeded. A band runs from north to south and a grid
/// the other way, hence the negative line spacing.
bool writeInStrips(GDALRasterBandH band, const Grid &grid, const Progress &progress) {
    const Window &window = grid.window;
    for (int top = 0; top < window.rows; top += stripRows) {
        progress.report(static_cast<double>(top) / window.rows);
        const float *first = &grid.values[window.indexOf(window.column, window.endRow() - 1 - top)];
        const int rows = std::min(stripRows, window.rows - top);
        if (GDALRasterIO(band, GF_Write, 0, top, window.columns, rows, const_cast<float *>(first), window.columns, rows,
                         GDT_Float32, 0, -window.columns * static_cast<int>(sizeof(float))) != CE_None ||
            GDALFlushRasterCache(band) != CE_None)
            return false;
    }
    return true;
}

/// Returns the description of the band of a raster with these tags.
QString quantityOf(const RasterTags &raster) {
    if (isEnvelope(raster))
        return tr("risk per year, highest of the weather years");
    const QString content = raster.value(tags::content);
    const QMap<QString, QString> quantities{{"risk", tr("risk per year, without meteo surcharge")},
                                            {"risk_meteo", tr("risk per year, with meteo surcharge")},
                                            {"ratio", tr("risk divided by the reference's")},
                                            {"difference", tr("risk per year, less the reference's")},
                                            {"origins", tr("accidents per year")}};
    return quantities.value(content, content);
}

/// QGIS adds "(Gray)" to the legend unless the band's colour is undefined. GDAL reads that value but never writes it,
/// so a word of the same length stands in for it.
void undefineColour(const QString &memoryPath) {
    const std::string_view bytes = bytesInMemory(memoryPath);
    const std::string_view written = R"(role="colorinterp">Lightness)";
    const std::string_view wanted = R"(role="colorinterp">Undefined)";
    for (std::size_t at = bytes.find(written); at != std::string_view::npos; at = bytes.find(written, at + 1))
        std::copy(wanted.begin(), wanted.end(), const_cast<char *>(bytes.data()) + at);
}

} // namespace

void writeRaster(const QString &gdalPath, const Grid &grid, const QgsCoordinateReferenceSystem &crs,
                 const RasterTags &tags, const Progress &progress) {
    const GdalErrors errors;
    CPLStringList options;
    for (const char *option : {"COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "TILED=YES"})
        options.AddString(option);
    options.SetNameValue("NUM_THREADS", mayUseThreads() ? "ALL_CPUS" : "1");
    Dataset dataset(GDALCreate(GDALGetDriverByName("GTiff"), gdalPath.toUtf8().constData(), grid.window.columns,
                               grid.window.rows, 1, GDT_Float32, options.List()));
    bool written = dataset != nullptr;
    if (written) {
        std::array<double, 6> placing{grid.box().west, grid.cellSize, 0, grid.box().north, 0, -grid.cellSize};
        GDALSetGeoTransform(dataset.get(), placing.data());
        GDALSetProjection(dataset.get(), requireDefinition(crs).toWkt(compat::wktForGdal).toUtf8().constData());
        GDALSetMetadataItem(dataset.get(), "AIRPORTRISK_VERSION", AIRPORTRISK_VERSION, nullptr);
        for (auto tag = tags.begin(); tag != tags.end(); ++tag)
            GDALSetMetadataItem(dataset.get(), tag.key().toUtf8().constData(), tag.value().toUtf8().constData(),
                                nullptr);
        GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
        GDALSetDescription(band, quantityOf(tags).toUtf8().constData());
        GDALSetRasterColorInterpretation(band, GCI_LightnessBand);
        GDALSetRasterNoDataValue(band, std::numeric_limits<double>::quiet_NaN());
        written = writeInStrips(band, grid, progress);
        dataset.reset();
        undefineColour(gdalPath);
    }
    if (!written || GdalErrors::any())
        fail(tr("'%1' cannot be written: %2", gdalPath.section('/', -1), GdalErrors::last()));
}

} // namespace airportrisk
