#include "algorithms/layers/raster.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/qgis_compat.h"

#include <cpl_string.h>

#include <array>

namespace airportrisk {
namespace {

constexpr int stripRows = 256;

/// From north to south; a grid runs the other way.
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

QString quantityOf(const QString &content) {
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

Grid emptyGridOf(const RasterBand &band, const RasterSource &source) {
    const std::array<double, 6> placing = band.geoTransform().value_or(std::array<double, 6>{});
    const double cellSize = placing[1];
    if (!(cellSize > 0) || placing[2] != 0 || placing[4] != 0 || std::abs(cellSize + placing[5]) > 1e-9 * cellSize)
        fail(tr("%1: its cells must be square and north up.", source.label));
    if (!source.crs.isValid() || source.crs.isGeographic() || source.crs.mapUnits() != compat::metres)
        fail(tr("%1: it needs a CRS in metres.", source.label));
    const int columns = band.columns();
    const int rows = band.rows();
    const Point corner{placing[0], placing[3] - rows * cellSize};
    if (static_cast<double>(columns) * rows > mostCells || !(norm(corner) / cellSize < 1e9))
        fail(tr("%1: it has more than the limit of %2 million cells.", source.label, mostCells / 1e6));
    Grid grid({static_cast<int>(std::floor(corner.x / cellSize + 1e-6)),
               static_cast<int>(std::floor(corner.y / cellSize + 1e-6)), columns, rows},
              cellSize);
    grid.shift =
        corner - cellSize * Point{static_cast<double>(grid.window.column), static_cast<double>(grid.window.row)};
    return grid;
}

void readRisks(RasterBand &band, const RasterSource &source, Grid &grid, Findings &findings, const Progress &progress) {
    std::size_t empty = 0;
    for (int top = 0; top < grid.window.rows; ++top) {
        progress.report(static_cast<double>(top) / grid.window.rows);
        const int row = grid.window.endRow() - 1 - top;
        int column = grid.window.column;
        for (const double value : band.row(top)) {
            if (value < 0 || value > 1)
                fail(tr("%1: the value %2 at (%3, %4) is not a risk, which lies from 0 to 1.", source.label, value,
                        grid.centreOf(column, row).x, grid.centreOf(column, row).y));
            empty += std::isnan(value) ? 1 : 0;
            grid.at(column++, row) = std::isnan(value) ? 0 : static_cast<float>(value);
        }
    }
    if (empty > 0)
        findings.add({Severity::Warning, tr("%1 cells have no data and count as no risk.", empty), source.label});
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
        GDALSetDescription(band, quantityOf(tags.value(tags::content)).toUtf8().constData());
        GDALSetRasterColorInterpretation(band, GCI_LightnessBand);
        GDALSetRasterNoDataValue(band, std::numeric_limits<double>::quiet_NaN());
        written = writeInStrips(band, grid, progress);
        dataset.reset();
        undefineColour(gdalPath);
    }
    if (!written || GdalErrors::any())
        fail(tr("'%1' cannot be written: %2", gdalPath.section('/', -1), GdalErrors::last()));
}

QString reachTag(const Box &box, const QgsCoordinateReferenceSystem &crs) {
    QStringList edges;
    for (const double edge : {box.west, box.east, box.south, box.north})
        edges << QString::number(edge, 'f', 2);
    return (box.isEmpty() ? QStringLiteral("none") : edges.join(',')) + QStringLiteral(" [%1]").arg(crs.authid());
}

std::optional<Box> RiskRaster::reach() const {
    const QString text = tags.value(tags::reach);
    if (!text.endsWith(QStringLiteral(" [%1]").arg(crs.authid())))
        return {};
    const QStringList edges = text.section(' ', 0, 0).split(',');
    return edges.size() == 4 ? Box{edges[0].toDouble(), edges[2].toDouble(), edges[1].toDouble(), edges[3].toDouble()}
                             : Box();
}

RiskRaster readRiskRaster(const RasterSource &source, Findings &findings, const Progress &progress) {
    RasterBand band(source, findings);
    RiskRaster raster{source.label, emptyGridOf(band, source), source.crs, {}};
    readRisks(band, source, raster.grid, findings, progress);
    for (CSLConstList item = GDALGetMetadata(band.dataset(), nullptr); item != nullptr && *item != nullptr; ++item)
        raster.tags.insert(asText(*item).section('=', 0, 0), asText(*item).section('=', 1));
    return raster;
}

void requireAligned(const RiskRaster &first, const RiskRaster &second) {
    if (first.crs != second.crs || std::abs(first.grid.cellSize / second.grid.cellSize - 1) > 1e-9 ||
        distance(first.grid.shift, second.grid.shift) > 1e-3)
        fail(tr("%1: its CRS, cell size or cell edges differ from those of the other raster. Calculate both with the "
                "same CRS and CELL_SIZE.",
                second.label));
}

} // namespace airportrisk
