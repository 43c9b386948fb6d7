#include "engine/zones/runway_ends.h"

#include "engine/grid/coverage.h"

#include <iterator>
#include <map>

namespace airportrisk {

namespace {

/// Returns parts of the window that do not overlap, and hold every cell within two of a contour's inside.
std::vector<Window> tilesAround(const std::vector<Contour> &contours, const Window &window, double cellSize) {
    constexpr int largestWholeBlock = 16; // in cells; a smaller block is not worth splitting to follow the contour
    std::map<TileKey, Window> byTile;
    for (const Contour &contour : contours) {
        visitCoverage(contour.polygons, cellSize, [&](const Window &block, double) {
            if (block.columns > largestWholeBlock || block.rows > largestWholeBlock)
                return true;
            for (const Window &part : tilesOf(block.expandedBy(2).clippedTo(window), tileSize)) {
                Window &cells = byTile[tileKeyOf(part)];
                cells = cells.joinedWith(part);
            }
            return false;
        });
    }
    std::vector<Window> tiles;
    tiles.reserve(byTile.size());
    for (const auto &entry : byTile)
        tiles.push_back(entry.second);
    return tiles;
}

} // namespace

int endOf(const Scenario &scenario, const Source &source) {
    const bool beforeRunway = source.id == DensityId::LightLandingRoute || source.id == DensityId::UndershootRoute ||
                              source.id == DensityId::UndershootRunway || source.id == DensityId::HelicopterLanding;
    const Place &place = scenario.places[source.place];
    if (beforeRunway || place.isHelipad)
        return source.place;
    for (int other = 0; other < static_cast<int>(scenario.places.size()); ++other)
        if (other != source.place && scenario.places[other].runway == place.runway)
            return other;
    return source.place;
}

RiskModel partOf(const RiskModel &model, const std::function<bool(const Source &)> &belongs) {
    RiskModel part{{}, model.refinement, model.cellSize};
    std::copy_if(model.sources.begin(), model.sources.end(), std::back_inserter(part.sources), belongs);
    return part;
}

EndOwnership::EndOwnership(const Scenario &scenario, const RiskModel &model, const Window &window,
                           const Progress &progress, const std::vector<Contour> &within)
    : mWindow(window), mCellSize(model.cellSize), mOwners(window.size(), -1), mHighest(window.size()) {
    const std::vector<Window> tiles =
        within.empty() ? tilesOf(window, tileSize) : tilesAround(within, window, mCellSize);
    constexpr double negligibleShareOfLevel = 1e-4; // so little risk hardly decides who owns a cell in a contour
    double riskBudget = within.empty() ? negligibleRisk : infinity;
    for (const Contour &contour : within)
        riskBudget = std::min(riskBudget, negligibleShareOfLevel * contour.level);
    const int count = static_cast<int>(scenario.places.size());
    for (int end = 0; end < count; ++end) {
        mEnds.push_back(scenario.places[end].nearEnd);
        const RiskModel own = partOf(model, [&](const Source &source) { return endOf(scenario, source) == end; });
        if (own.sources.empty())
            continue;
        const RiskCalculator calculator(own, progress, riskBudget);
        parallelFor(tiles.size(), progress.part(1.0 * end / count, (end + 1.0) / count), [&](std::size_t index) {
            const Window &tile = tiles[index];
            const Grid risk = calculator.calculateTile(tile).risk;
            for (int row = tile.row; row < tile.endRow(); ++row) {
                for (int column = tile.column; column < tile.endColumn(); ++column) {
                    if (const std::size_t cell = window.indexOf(column, row); risk.at(column, row) > mHighest[cell]) {
                        mHighest[cell] = risk.at(column, row);
                        mOwners[cell] = end;
                    }
                }
            }
        });
    }
}

int EndOwnership::ownerAmong(const Window &cells) const {
    const Window known = cells.clippedTo(mWindow);
    float highest = 0;
    int owner = -1;
    for (int row = known.row; row < known.endRow(); ++row) {
        for (int column = known.column; column < known.endColumn(); ++column) {
            if (const std::size_t cell = mWindow.indexOf(column, row); mHighest[cell] > highest) {
                highest = mHighest[cell];
                owner = mOwners[cell];
            }
        }
    }
    return owner;
}

int EndOwnership::ownerOfVertex(Point vertex) const {
    constexpr double underHalf = 0.499; // of a cell, so that only the two cells on either side are touched
    const Box around = Box{vertex.x, vertex.y, vertex.x, vertex.y}.expandedBy(underHalf * mCellSize);
    return ownerAmong(cellsOf(around, mCellSize));
}

std::vector<EndShare> EndOwnership::split(const std::vector<Polygon> &polygons) const {
    std::vector<EndShare> shares(mEnds.size());
    visitCoverage(polygons, mCellSize, [&](const Window &block, double area) {
        if (block.size() > 1)
            return true;
        // Interpolation lets a contour reach into a cell that has no risk at all.
        const int own = ownerOf(block.column, block.row);
        if (const int owner = own >= 0 ? own : ownerAmong(block.expandedBy(1)); owner >= 0)
            shares[owner].area += area;
        return true;
    });
    for (const Polygon &polygon : polygons)
        for (const Line &ring : polygon)
            for (const Point vertex : ring)
                if (const int owner = ownerOfVertex(vertex); owner >= 0)
                    shares[owner].reach = std::max(shares[owner].reach, distance(vertex, mEnds[owner]));
    return shares;
}

} // namespace airportrisk
