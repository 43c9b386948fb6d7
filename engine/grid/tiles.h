#pragma once

#include "engine/grid/grid.h"

#include <utility>

namespace airportrisk {

/// The side in cells of one unit of work; its patches fit the second-level cache.
constexpr int tileSize = 128;

/// Returns the tile that the first of the cells lies in.
inline Window tileOf(const Window &cells) {
    return {floorTo(cells.column, tileSize), floorTo(cells.row, tileSize), tileSize, tileSize};
}

/// Names a tile by its first column and row, as the key of a map.
using TileKey = std::pair<int, int>;
inline TileKey tileKeyOf(const Window &cells) {
    const Window tile = tileOf(cells);
    return {tile.column, tile.row};
}

/// Cuts `window` into parts along a fixed lattice of squares of `size` cells.
std::vector<Window> tilesOf(const Window &window, int size);

/// Groups the indices of the windows by the tile that their first cell lies in.
std::vector<std::vector<std::size_t>> groupByTile(const std::vector<Window> &windows);

} // namespace airportrisk
