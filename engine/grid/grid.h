#pragma once

#include "engine/geometry/point.h"

#include <vector>

namespace airportrisk {

/// A rectangle of cells. Cell (0, 0) has its south-west corner at the origin of the CRS, and rows count northward.
struct Window {
    int column = 0;
    int row = 0;
    int columns = 0;
    int rows = 0;

    int endColumn() const { return column + columns; }
    int endRow() const { return row + rows; }
    bool isEmpty() const { return columns <= 0 || rows <= 0; }
    std::size_t size() const {
        return isEmpty() ? 0 : static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows);
    }
    bool contains(int c, int r) const { return c >= column && c < endColumn() && r >= row && r < endRow(); }
    /// Returns the place of a cell in values that run row by row from the south-west.
    std::size_t indexOf(int c, int r) const {
        return static_cast<std::size_t>(r - row) * static_cast<std::size_t>(columns) +
               static_cast<std::size_t>(c - column);
    }
    Window expandedBy(int margin) const {
        return {column - margin, row - margin, columns + 2 * margin, rows + 2 * margin};
    }
    /// Returns the cells that both have, which may be none.
    Window clippedTo(const Window &other) const {
        const int west = std::max(column, other.column);
        const int south = std::max(row, other.row);
        return {west, south, std::min(endColumn(), other.endColumn()) - west,
                std::min(endRow(), other.endRow()) - south};
    }
    /// Returns the smallest window that holds both. This one may be empty, but `other` is not.
    Window joinedWith(const Window &other) const {
        if (isEmpty())
            return other;
        const int west = std::min(column, other.column);
        const int south = std::min(row, other.row);
        return {west, south, std::max(endColumn(), other.endColumn()) - west,
                std::max(endRow(), other.endRow()) - south};
    }
    Box box(double cellSize) const {
        return {column * cellSize, row * cellSize, endColumn() * cellSize, endRow() * cellSize};
    }
};

/// Returns the column that an x lies in, or the row of a y.
inline int cellIndex(double coordinate, double cellSize) {
    return static_cast<int>(std::floor(coordinate / cellSize));
}
inline Window cellOf(Point point, double cellSize) {
    return {cellIndex(point.x, cellSize), cellIndex(point.y, cellSize), 1, 1};
}
/// Returns the cells that a box touches.
inline Window cellsOf(const Box &box, double cellSize) {
    return cellOf({box.west, box.south}, cellSize).joinedWith(cellOf({box.east, box.north}, cellSize));
}
inline Point cellCentre(int column, int row, double cellSize) {
    return {(column + 0.5) * cellSize, (row + 0.5) * cellSize};
}
/// Returns the greatest multiple of `step` that is not above `index`.
inline int floorTo(int index, int step) {
    return index - (index % step + step) % step;
}

/// A value per cell, row by row from the south.
struct Grid {
    Window window;
    double cellSize = 25;
    Point shift; ///< of cell (0, 0) from the origin; only rasters made elsewhere have one
    std::vector<float> values;

    Grid() = default;
    Grid(const Window &cells, double size) : window(cells), cellSize(size), values(cells.size()) {}

    float at(int column, int row) const { return values[window.indexOf(column, row)]; }
    float &at(int column, int row) { return values[window.indexOf(column, row)]; }
    Point centreOf(int column, int row) const { return shift + cellCentre(column, row, cellSize); }
    Box box() const;
    /// Returns a grid on `cells` with the values of this one, and 0 where this one has none.
    Grid cut(const Window &cells) const;
    /// Copies the cells that both grids have.
    void paste(const Grid &other);
};

/// The largest study area: 200 x 200 km of 25 m cells. Schiphol needs less than a tenth.
constexpr double mostCells = 64e6;

/// Throws Error unless cells of this size have edges on every whole kilometre (3.1).
void checkCellSize(double cellSize);
/// Returns the cells of `area`, widened to whole kilometres. Throws Error if it is no area on earth, or if there are
/// more than `mostCells`.
Window wholeKilometres(const Box &area, double cellSize);

} // namespace airportrisk
