#include "engine/grid/grid.h"

#include "engine/common/message.h"

namespace airportrisk {

Box Grid::box() const {
    const Box cells = window.box(cellSize);
    return {cells.west + shift.x, cells.south + shift.y, cells.east + shift.x, cells.north + shift.y};
}

Grid Grid::cut(const Window &cells) const {
    Grid part(cells, cellSize);
    part.shift = shift;
    part.paste(*this);
    return part;
}

void Grid::paste(const Grid &other) {
    const Window shared = window.clippedTo(other.window);
    if (shared.isEmpty())
        return;
    for (int row = shared.row; row < shared.endRow(); ++row)
        std::copy_n(&other.values[other.window.indexOf(shared.column, row)], shared.columns, &at(shared.column, row));
}

void checkCellSize(double cellSize) {
    constexpr double divisionNoise = 1e-9; // a size such as 1000/3 has no exact double
    const double perKilometre = 1000 / cellSize;
    if (!(cellSize >= 1 && cellSize <= 1000) || std::abs(perKilometre - std::round(perKilometre)) > divisionNoise)
        throw Error(
            message("The cell size is %1 m, but must be from 1 to 1000 m and divide a kilometre evenly.", cellSize));
}

Window wholeKilometres(const Box &area, double cellSize) {
    constexpr double farthest = 1e8; // in metres; no CRS has a place on earth this far from its origin
    if (!Box{-farthest, -farthest, farthest, farthest}.contains(area) || !(area.width() > 0 && area.height() > 0))
        throw Error(message("The study area from (%1, %2) to (%3, %4) is not an area on earth.", area.west, area.south,
                            area.east, area.north));
    // A millimetre of slack keeps an extent that went through a transformation on its whole kilometre.
    constexpr double slack = 1e-6;
    const double west = std::floor(area.west / 1000 + slack);
    const double south = std::floor(area.south / 1000 + slack);
    const double width = std::max(std::ceil(area.east / 1000 - slack) - west, 1.0);
    const double height = std::max(std::ceil(area.north / 1000 - slack) - south, 1.0);
    const double perKilometre = std::round(1000 / cellSize);
    if (width * height * perKilometre * perKilometre > mostCells)
        throw Error(
            message("A study area of %1 x %2 km with cells of %3 m has more than the limit of %4 million cells. "
                    "Give a smaller EXTENT, a larger CELL_SIZE, or a higher lowest level in LEVELS.",
                    width, height, cellSize, mostCells / 1e6));
    const auto cells = [perKilometre](double kilometres) { return static_cast<int>(kilometres * perKilometre); };
    return {cells(west), cells(south), cells(width), cells(height)};
}

} // namespace airportrisk
