#include "engine/grid/tiles.h"

#include <map>

namespace airportrisk {

std::vector<Window> tilesOf(const Window &window, int size) {
    std::vector<Window> tiles;
    for (int row = floorTo(window.row, size); row < window.endRow(); row += size)
        for (int column = floorTo(window.column, size); column < window.endColumn(); column += size)
            tiles.push_back(window.clippedTo({column, row, size, size}));
    return tiles;
}

std::vector<std::vector<std::size_t>> groupByTile(const std::vector<Window> &windows) {
    std::map<TileKey, std::vector<std::size_t>> byTile;
    for (std::size_t index = 0; index < windows.size(); ++index)
        byTile[tileKeyOf(windows[index])].push_back(index);
    std::vector<std::vector<std::size_t>> groups;
    groups.reserve(byTile.size());
    for (auto &entry : byTile)
        groups.push_back(std::move(entry.second));
    return groups;
}

} // namespace airportrisk
