#include "engine/enforcement/growing_risk.h"

#include "engine/risk/individual_risk.h"
#include "engine/risk/risk_bound.h"

namespace airportrisk {
namespace {

/// Returns the grid on a window around its own, and calculates only the cells that are new.
Grid widenedTo(const Window &window, const Grid &known, const RiskModel &model, const Progress &progress) {
    Grid grid(window, model.cellSize);
    if (model.sources.empty())
        return grid;
    const RiskCalculator calculator(model, progress);
    const Window &old = known.window;
    if (old.isEmpty())
        return calculator.calculate(window, progress).risk;
    grid.paste(known);
    const std::array<Window, 4> strips{{{window.column, window.row, window.columns, old.row - window.row},
                                        {window.column, old.endRow(), window.columns, window.endRow() - old.endRow()},
                                        {window.column, old.row, old.column - window.column, old.rows},
                                        {old.endColumn(), old.row, window.endColumn() - old.endColumn(), old.rows}}};
    for (const Window &strip : strips)
        if (!strip.isEmpty())
            grid.paste(calculator.calculate(strip, progress).risk);
    return grid;
}

/// Interpolates between the four cell centres around a point, of which the grid has all.
double riskBetweenCentres(const Grid &grid, const Window &southWest, Point point) {
    const Point offset = point - grid.centreOf(southWest.column, southWest.row);
    const double east = offset.x / grid.cellSize;
    const double north = offset.y / grid.cellSize;
    const auto alongRow = [&](int row) {
        return (1 - east) * grid.at(southWest.column, row) + east * grid.at(southWest.column + 1, row);
    };
    return (1 - north) * alongRow(southWest.row) + north * alongRow(southWest.row + 1);
}

/// Returns the corners of the polygons, and points between them that are at most `spacing` apart.
std::vector<Point> pointsOnOutline(const std::vector<Polygon> &polygons, double spacing) {
    std::vector<Point> points;
    for (const Polygon &polygon : polygons) {
        for (const Line &ring : polygon) {
            for (std::size_t index = 1; index < ring.size(); ++index) {
                const Point from = ring[index - 1];
                const Point way = ring[index] - from;
                const auto steps = static_cast<int>(std::ceil(distance(from, ring[index]) / spacing));
                for (int step = 0; step < steps; ++step)
                    points.push_back(from + Point{way.x * step / steps, way.y * step / steps});
            }
        }
    }
    return points;
}

} // namespace

GrowingRisk::GrowingRisk(GrowingTraffic traffic, double cellSize, const Progress &progress)
    : mTraffic(std::move(traffic)), mProgress(progress.silent()),
      mRestModel(riskModelOf(mTraffic.scaled(1, 0), cellSize)),
      mGroupModel(riskModelOf(mTraffic.scaled(0, 1), cellSize)) {
    if (mRestModel.sources.empty() && mGroupModel.sources.empty())
        throw Error(message("No traffic is left that causes any risk, so there is no study area to find."));
    cover(1);
}

void GrowingRisk::cover(double factor) {
    if (factor <= mCoveredFactor)
        return;
    constexpr double spare = 1.05; // so that the small steps of a search need no new area
    const double cellSize = mGroupModel.cellSize;
    const RiskModel model = riskModelOf(mTraffic.scaled(1, factor * spare), cellSize);
    mReach = boxAbove(RiskCalculator(model, mProgress), restrictionLevel, demolitionLevel, mProgress);
    Box needed = mReach;
    needed.include(model.sources.front().frame.anchor.point); // there is an area even without a contour
    const Window window =
        mGroup.window.joinedWith(wholeKilometres(needed.expandedBy(edgeMargin + 2 * cellSize), cellSize));
    if (window.size() > mGroup.window.size()) {
        mRest = widenedTo(window, mRest, mRestModel, mProgress);
        mGroup = widenedTo(window, mGroup, mGroupModel, mProgress);
    }
    mCoveredFactor = factor * spare;
}

Grid GrowingRisk::at(double factor) {
    mProgress.throwIfCancelled();
    cover(factor);
    Grid sum = mRest;
    std::transform(sum.values.begin(), sum.values.end(), mGroup.values.begin(), sum.values.begin(),
                   [factor](float rest, float group) { return static_cast<float>(rest + factor * group); });
    return sum;
}

double GrowingRisk::factorAt(Point point, double level) const {
    const double halfCell = mGroup.cellSize / 2;
    const Window cell = cellOf(point - Point{halfCell, halfCell}, mGroup.cellSize);
    if (!mGroup.window.expandedBy(-1).contains(cell.column, cell.row))
        return infinity;
    const double group = riskBetweenCentres(mGroup, cell, point);
    const double left = level - riskBetweenCentres(mRest, cell, point);
    // Where the rest alone is above the level, either nothing fits or it is too little to count.
    return group > 0 && left > 0 ? left / group : infinity;
}

std::optional<double> GrowingRisk::factorAtOutlineOf(const std::vector<Contour> &zones) {
    constexpr double pointsPerCell = 10;
    // The area is widened no further for an estimate, since the zones may be those of another airport.
    constexpr double mostForEstimate = 8;
    while (true) {
        double lowest = infinity;
        for (const Contour &zone : zones)
            for (const Point point : pointsOnOutline(zone.polygons, mGroup.cellSize / pointsPerCell))
                lowest = std::min(lowest, factorAt(point, zone.level));
        if (lowest <= mCoveredFactor)
            return lowest;
        if (mCoveredFactor > mostForEstimate)
            return {};
        // The outline may be met sooner outside the area, so that grows by steps.
        cover(std::min(lowest, 2 * mCoveredFactor));
    }
}

} // namespace airportrisk
