#include "engine/receptors/receptors.h"

#include "engine/contours/envelope.h"
#include "engine/grid/coverage.h"
#include "engine/risk/individual_risk.h"
#include "engine/risk/risk_contours.h"

namespace airportrisk {
namespace {

/// Returns the cells whose centres are the corners of every square that the receptor touches.
Window cornersAround(const Footprint &receptor, double cellSize) {
    constexpr double touching = 1e-3; // in metres, so that a square is included when just its edge is touched
    return cellsOf(receptor.box().expandedBy(cellSize / 2 + touching), cellSize);
}

/// Notes the highest risk, without and with the surcharge, among the cells that the receptor covers.
void findHighest(const Footprint &receptor, const RiskGrids &grids, ReceptorRisk &result) {
    result.risk = -1;
    const auto consider = [&](const Window &cell) {
        const int column = cell.column;
        const int row = cell.row;
        if (grids.risk.at(column, row) > result.risk)
            result = {column, row, grids.risk.at(column, row), result.withMeteo};
        result.withMeteo = std::max<double>(result.withMeteo, grids.withMeteo.at(column, row));
    };
    const double cellSize = grids.risk.cellSize;
    visitCoverage(receptor.polygons, cellSize, [&](const Window &block, double) {
        if (block.size() == 1)
            consider(block);
        return true;
    });
    if (result.risk < 0) // points, or a polygon without area
        for (const Point point : receptor.polygons.empty() ? receptor.points : receptor.polygons.front().front())
            consider(cellOf(point, cellSize));
}

/// Returns the part of a receptor's area that lies inside a zone. One without an area is inside if it touches the zone.
double areaShareInside(const Shape &zone, const Shape &receptor) {
    if (!zone.intersects(receptor))
        return 0;
    const double area = receptor.area();
    return area > 0 ? std::min(1.0, (zone & receptor).area() / area) : 1;
}

/// How a receptor lies to one contour.
struct ContourReach {
    bool touches = false;
    double share = 0; ///< of its area
};

ContourReach contourReachOf(const Shape &contour, const Footprint &receptor) {
    const Shape shape = receptor.shape();
    return {contour.intersects(shape), areaShareInside(contour, shape)};
}

/// Counts the corners above a level. It gives nothing if they hold a square with four crossings.
std::optional<std::size_t> countCornersAbove(const Grid &grid, double level, const Window &corners) {
    const auto above = [&](int column, int row) { return grid.at(column, row) > level; };
    std::size_t count = 0;
    for (int row = corners.row; row < corners.endRow(); ++row) {
        for (int column = corners.column; column < corners.endColumn(); ++column) {
            const bool own = above(column, row);
            count += own ? 1 : 0;
            if (row > corners.row && column > corners.column && own == above(column - 1, row - 1) &&
                own != above(column - 1, row) && own != above(column, row - 1))
                return {};
        }
    }
    return count;
}

/// One legal contour on a window, traced when it is first needed. It is that of one grid, or the envelope of several.
class LocalContour {
public:
    LocalContour(std::vector<Grid> grids, double level) : mGrids(std::move(grids)), mLevel(level) {}

    /// Tells how far the contour reaches the receptor. It gives nothing if the receptor touches a square with four
    /// crossings, which only the whole contour's tracing decides.
    std::optional<ContourReach> reaches(const Footprint &receptor, const Window &corners) {
        std::size_t most = 0;
        for (const Grid &grid : mGrids) {
            const std::optional<std::size_t> count = countCornersAbove(grid, mLevel, corners);
            if (!count)
                return {};
            most = std::max(most, *count);
        }
        if (most == 0 || most == corners.size())
            return most > 0 ? ContourReach{true, 1} : ContourReach();
        if (!mShape)
            mShape = Shape(
                (mGrids.size() > 1 ? traceEnvelope(mGrids, mLevel) : traceContour(mGrids.front(), mLevel)).polygons);
        return contourReachOf(*mShape, receptor);
    }

private:
    std::vector<Grid> mGrids;
    double mLevel;
    std::optional<Shape> mShape;
};

Zone zoneFor(bool inDemolition, bool inRestriction) {
    if (inDemolition)
        return Zone::Demolition;
    return inRestriction ? Zone::Restriction : Zone::Outside;
}

void placeInContours(const ContourReach &demolition, const ContourReach &restriction, ReceptorRisk &result) {
    result.zone = zoneFor(demolition.touches, restriction.touches);
    result.shares = {demolition.share, std::max(demolition.share, restriction.share)};
}

} // namespace

double ZoneShares::of(Zone zone) const {
    if (zone == Zone::Demolition)
        return demolition;
    return zone == Zone::Restriction ? restriction - demolition : 1 - restriction;
}

std::vector<ReceptorRisk> assessReceptors(const RiskCalculator &calculator, const std::vector<Footprint> &receptors,
                                          const Progress &progress) {
    std::vector<Window> corners;
    corners.reserve(receptors.size());
    for (const Footprint &receptor : receptors)
        corners.push_back(cornersAround(receptor, calculator.model().cellSize));
    const std::vector<std::vector<std::size_t>> groups = groupByTile(corners);

    std::vector<ReceptorRisk> results(receptors.size());
    std::vector<char> undecided(receptors.size());
    parallelFor(groups.size(), progress.part(0, 0.6), [&](std::size_t group) {
        Window window;
        for (const std::size_t index : groups[group])
            window = window.joinedWith(corners[index]);
        if (static_cast<double>(window.size()) > 2 * mostCellsOfReceptor)
            throw Error(
                message("A receptor spans %1 x %2 cells, which is too many. Split it.", window.columns, window.rows));
        RiskGrids grids = calculator.calculateYears(window);
        LocalContour demolition(grids.years.empty() ? std::vector{grids.withMeteo} : std::move(grids.years),
                                demolitionLevel);
        LocalContour restriction({grids.risk}, restrictionLevel);
        for (const std::size_t index : groups[group]) {
            findHighest(receptors[index], grids, results[index]);
            const std::optional<ContourReach> inDemolition = demolition.reaches(receptors[index], corners[index]);
            const std::optional<ContourReach> inRestriction = restriction.reaches(receptors[index], corners[index]);
            undecided[index] = static_cast<char>(!inDemolition || !inRestriction);
            if (inDemolition && inRestriction)
                placeInContours(*inDemolition, *inRestriction, results[index]);
        }
    });
    if (std::find(undecided.begin(), undecided.end(), 1) == undecided.end())
        return results;

    const Window window = windowAround(calculator, restrictionLevel, progress.silent());
    const std::vector<Contour> whole =
        traceContours(gridsForContours(calculator, window, progress.part(0.6, 1)), {demolitionLevel, restrictionLevel});
    const Shape demolition(whole.front().polygons);
    const Shape restriction(whole.back().polygons);
    for (std::size_t index = 0; index < receptors.size(); ++index)
        if (undecided[index] != 0)
            placeInContours(contourReachOf(demolition, receptors[index]), contourReachOf(restriction, receptors[index]),
                            results[index]);
    return results;
}

DecreedZones::DecreedZones(const std::vector<Contour> &zones) {
    for (const Contour &zone : zones) {
        if (!isLegalLevel(zone.level))
            continue;
        const Shape shape(zone.polygons);
        if (zone.level > 2 * restrictionLevel) // the higher of the two, however it was rounded
            mDemolition = shape;
        mAll = mAll.isEmpty() ? shape : mAll | shape;
        mBox.include(zone.box());
        for (const Polygon &polygon : zone.polygons)
            for (const Line &ring : polygon)
                mEdges.push_back(Shape::ofLine(ring));
    }
}

bool DecreedZones::mayTouch(const Box &box) const {
    if (box.east < mBox.west || box.west > mBox.east || box.north < mBox.south || box.south > mBox.north)
        return false;
    // Zones are long and narrow, so most of their box is empty. Its squares are each tested once.
    constexpr double side = 500; // metres; far more than most buildings measure
    const Window squares = cellsOf(box, side);
    if (squares.size() != 1)
        return true;
    const auto [known, isNew] = mSquareTouches.try_emplace({squares.column, squares.row});
    if (isNew) {
        const auto [west, south, east, north] = squares.box(side);
        known->second = mAll.intersects(Shape::ofRing({{west, south}, {east, south}, {east, north}, {west, north}}));
    }
    return known->second;
}

Zone DecreedZones::zoneOf(const Footprint &receptor) const {
    if (!mayTouch(receptor.box()))
        return Zone::Outside;
    const Shape shape = receptor.shape();
    return zoneFor(mDemolition.intersects(shape), mAll.intersects(shape));
}

ZoneShares DecreedZones::sharesOf(const Footprint &receptor) const {
    const Zone zone = zoneOf(receptor);
    if (zone == Zone::Outside || receptor.polygons.empty())
        return ZoneShares::whollyIn(zone);
    // Cutting a polygon is slow, and few lie on an edge. One of several parts may lie on both sides without touching
    // it.
    const Shape shape = receptor.shape();
    const auto crosses = [&shape](const Shape &edge) { return edge.intersects(shape); };
    if (receptor.polygons.size() == 1 && std::none_of(mEdges.begin(), mEdges.end(), crosses))
        return ZoneShares::whollyIn(zone);
    const double demolition = areaShareInside(mDemolition, shape);
    return {demolition, std::max(demolition, areaShareInside(mAll, shape))};
}

} // namespace airportrisk
