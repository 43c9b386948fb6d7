#include "engine/societal/population.h"

#include "engine/common/message.h"
#include "engine/grid/coverage.h"
#include "engine/risk/risk_bound.h"

namespace airportrisk {
namespace {

/// The most tiles that are kept. They take 1 GiB, and at 25 m cover twice the Netherlands.
constexpr std::size_t mostTiles = 8192;
/// Per year and tile. A hundred thousand such tiles stay under the 1e-15 that F(n) may be off.
constexpr double negligibleAccidents = 1e-21;
/// In m². Polygons with less area are treated as their vertices.
constexpr double leastFootprintArea = 1e-3;
/// In m². Polygons without area whose box is this large have parts that cancel, so a ring crosses itself.
constexpr double largestEmptyBox = 1;
/// A block whose area is negative by less than this share of the whole is rounding, and shows no crossing.
constexpr double negativeAreaNoise = 1e-6;

void addShare(People &total, const People &people, double share) {
    total[0] += share * people[0];
    total[1] += share * people[1];
}

} // namespace

Population::Population(const RiskModel &model, const std::optional<Window> &studyArea, Progress progress)
    : mModel(model), mStudyArea(studyArea), mProgress(std::move(progress)) {}

bool Population::matters(const Window &block) const {
    mProgress.throwIfCancelled();
    if (mStudyArea)
        return !mStudyArea->clippedTo(block).isEmpty();
    return mostAccidentsOn(mModel, block.box(mModel.cellSize)) > negligibleAccidents;
}

void Population::addToCell(const Window &cell, const People &people, double share) {
    const Window tile = tileOf(cell);
    const auto [found, isNew] = mTiles.try_emplace(tileKeyOf(cell));
    std::optional<Entry> &entry = found->second;
    if (isNew && matters(tile)) {
        ++mKeptTiles;
        if (mKeptTiles > mostTiles)
            throw Error(message(
                "The population covers more than the limit of %1 million cells. Give EXTENT or a larger CELL_SIZE.",
                std::round(mostTiles * tileSize * tileSize / 1e6)));
        entry = Entry{{Grid(tile, mModel.cellSize), Grid(tile, mModel.cellSize)}, {}};
    }
    if (!entry || (mStudyArea && !mStudyArea->contains(cell.column, cell.row))) {
        addShare(outside, people, share);
        return;
    }
    addShare(inside, people, share);
    entry->used = entry->used.joinedWith(cell);
    for (const std::size_t period : {0, 1})
        entry->people[period].at(cell.column, cell.row) += static_cast<float>(share * people[period]);
}

bool Population::add(const Footprint &footprint, const People &people) {
    if (people[0] == 0 && people[1] == 0)
        return true;
    const double area = areaOf(footprint.polygons);
    if (area < leastFootprintArea) {
        const std::vector<Point> &points =
            footprint.polygons.empty() ? footprint.points : footprint.polygons.front().front();
        for (const Point point : points)
            addToCell(cellOf(point, mModel.cellSize), people, 1.0 / static_cast<double>(points.size()));
        return footprint.polygons.empty() || footprint.box().width() * footprint.box().height() < largestEmptyBox;
    }
    bool isSimple = true;
    visitCoverage(footprint.polygons, mModel.cellSize, [&](const Window &block, double covered) {
        isSimple = isSimple && covered > -negativeAreaNoise * area;
        if (block.size() == 1) {
            addToCell(block, people, std::max(covered, 0.0) / area);
        } else if (block.columns > tileSize && block.rows > tileSize && !matters(block)) {
            addShare(outside, people, covered / area);
            return false;
        }
        return true;
    });
    return isSimple;
}

Grid Population::cut(const Window &window, std::size_t period) const {
    Grid people(window, mModel.cellSize);
    for (const Window &part : tilesOf(window, tileSize)) {
        const auto found = mTiles.find(tileKeyOf(part));
        if (found == mTiles.end())
            continue;
        if (const std::optional<Entry> &entry = found->second)
            people.paste(entry->people[period]);
    }
    return people;
}

std::vector<Window> Population::inhabited() const {
    std::vector<Window> windows;
    for (const auto &tile : mTiles)
        if (const std::optional<Entry> &entry = tile.second; entry && !entry->used.isEmpty())
            windows.push_back(entry->used);
    return windows;
}

} // namespace airportrisk
