#include "algorithms/layers/input/risk_raster.h"

#include "algorithms/qgis_compat.h"

#include <array>

namespace airportrisk {
namespace {

/// Cell sizes that differ by less than this share are the same but for rounding.
constexpr double sameCellSizeShare = 1e-9;
/// A corner this little (in cells) below a multiple of the cell size lies on that multiple but for rounding.
constexpr double cornerRoundingCells = 1e-6;
/// The cell edges of two rasters coincide if they are at most this many metres apart.
constexpr double sameEdgeMetres = 1e-3;
/// A raster must lie within this many cells of the origin, so that its column and row numbers fit an int.
constexpr double farthestCornerCells = 1e9;

/// Returns a grid of zeros with the band's cells, after checking that the engine can work with those.
Grid emptyGridOf(const RasterBand &band, const RasterSource &source) {
    const auto [west, cellSize, rowSkew, north, columnSkew, rowStep] =
        band.geoTransform().value_or(std::array<double, 6>{});
    if (!(cellSize > 0) || rowSkew != 0 || columnSkew != 0 ||
        std::abs(cellSize + rowStep) > sameCellSizeShare * cellSize)
        fail(tr("%1: its cells must be square and north up.", source.label));
    if (!source.crs.isValid() || source.crs.isGeographic() || source.crs.mapUnits() != compat::metres)
        fail(tr("%1: it needs a CRS in metres.", source.label));
    const int columns = band.columns();
    const int rows = band.rows();
    const Point corner{west, north - rows * cellSize};
    if (static_cast<double>(columns) * rows > mostCells || !(norm(corner) / cellSize < farthestCornerCells))
        fail(tr("%1: it has more than the limit of %2 million cells.", source.label, mostCells / 1e6));
    const double firstColumn = std::floor(corner.x / cellSize + cornerRoundingCells);
    const double firstRow = std::floor(corner.y / cellSize + cornerRoundingCells);
    Grid grid({static_cast<int>(firstColumn), static_cast<int>(firstRow), columns, rows}, cellSize);
    grid.shift = corner - cellSize * Point{firstColumn, firstRow};
    return grid;
}

/// Fills the grid, and returns how many cells have no data.
std::size_t readRisks(RasterBand &band, const RasterSource &source, Grid &grid, const Progress &progress) {
    std::size_t empty = 0;
    for (int top = 0; top < grid.window.rows; ++top) {
        progress.report(static_cast<double>(top) / grid.window.rows);
        const int row = grid.window.endRow() - 1 - top;
        int column = grid.window.column;
        for (const double value : band.row(top)) {
            if (value < 0 || value > 1)
                fail(tr("%1: the value %2 at (%3, %4) is not a risk, which lies from 0 to 1.", source.label, value,
                        grid.centreOf(column, row).x, grid.centreOf(column, row).y));
            if (std::isnan(value))
                ++empty;
            grid.at(column, row) = std::isnan(value) ? 0 : static_cast<float>(value);
            ++column;
        }
    }
    return empty;
}

} // namespace

RiskRaster readRiskRaster(const RasterSource &source, Findings &findings, const Progress &progress) {
    RasterBand band(source, findings);
    RiskRaster raster{source.label, emptyGridOf(band, source), source.crs, {}};
    raster.cellsWithoutData = readRisks(band, source, raster.grid, progress);
    if (raster.cellsWithoutData > 0)
        findings.add({Severity::Warning, tr("%1 cells have no data and count as no risk.", raster.cellsWithoutData),
                      source.label});
    for (CSLConstList item = GDALGetMetadata(band.dataset(), nullptr); item != nullptr && *item != nullptr; ++item)
        raster.tags.insert(asText(*item).section('=', 0, 0), asText(*item).section('=', 1));
    return raster;
}

void requireAligned(const RiskRaster &first, const RiskRaster &second) {
    if (first.crs != second.crs || std::abs(first.grid.cellSize / second.grid.cellSize - 1) > sameCellSizeShare ||
        distance(first.grid.shift, second.grid.shift) > sameEdgeMetres)
        fail(tr("%1: its CRS, cell size or cell edges differ from those of the other raster. Calculate both with the "
                "same CRS and CELL_SIZE.",
                second.label));
}

} // namespace airportrisk
