#include "engine/risk/checks/route_ends.h"

#include "engine/contours/contour.h"
#include "engine/risk/risk_bound.h"

#include <map>
#include <numeric>

namespace airportrisk {
namespace {

/// A contour that lacks this share of its area, or this many m² however large it is, gets a warning.
constexpr double notableLackingShare = 0.005;
constexpr double notableLackingArea = 2500;
/// In m². Less than this gets no warning, however small the contour is.
constexpr double leastLackingArea = 50;
/// Half a circuit does not go straight on, but into the other half. It is named only if it lacks this much of a
/// contour.
constexpr double notableShareForHalfCircuit = 0.05;
/// In metres. A circuit that ends this near to its runway's axis, or to its other half, has arrived there.
constexpr double widestCircuitGap = 200;
/// A route is named if it lacks at least this share of what the worst route does.
constexpr double leastShareOfWorst = 0.05;
/// In metres. The lacking area is an estimate, which finer cells than the regulation's would only make slow.
constexpr double estimateCellSize = 25;

/// Tells whether a route turns back, and is not said to be anything but a circuit.
bool mayBeCircuit(const Route &route) {
    constexpr double leastTurn = 170 * degree;
    if (route.path.empty() || !route.isCircuit.value_or(true))
        return false;
    double turned = 0;
    Point heading = route.path.front().startHeading();
    for (const Segment &segment : route.path) {
        turned += angleBetween(heading, segment.startHeading()) + segment.sweep;
        heading = segment.endHeading();
    }
    return std::abs(turned) >= leastTurn;
}

/// Tells whether a route has turned back and ends on its runway's axis, so that its flights do end there.
bool closesItsCircuit(const Route &route, const Place &place) {
    constexpr double longestFinal = 3000; // in metres from the runway
    const Point more = longestFinal * place.heading();
    const Segment axis = Segment::straight(place.nearEnd - more, place.farEnd + more);
    return mayBeCircuit(route) && axis.distanceTo(route.path.back().end) <= widestCircuitGap;
}

/// Tells whether a route has turned back, and it or a like route of the other phase ends on the other.
bool isHalfOfCircuit(const Route &route, const Scenario &scenario) {
    const auto endsOn = [](const Path &own, const Path &other) {
        return std::any_of(other.begin(), other.end(), [&own](const Segment &segment) {
            return segment.distanceTo(own.back().end) <= widestCircuitGap;
        });
    };
    return mayBeCircuit(route) && std::any_of(scenario.routes.begin(), scenario.routes.end(), [&](const Route &other) {
               return other.place == route.place && other.phase != route.phase && mayBeCircuit(other) &&
                      (endsOn(route.path, other.path) || endsOn(other.path, route.path));
           });
}

/// Returns the sources that the flown routes would have past their last points, if they went straight on without end.
RiskModel continuationsOf(const Scenario &scenario, const RiskModel &model) {
    RiskModel continuations{{}, model.refinement, estimateCellSize};
    for (const Source &source : model.sources) {
        if (source.frame.isRadial || source.frame.pieces.back().length == infinity)
            continue;
        const Route &route = scenario.routes[source.discs.front().route];
        if (closesItsCircuit(route, scenario.places[route.place]))
            continue;
        Source &onward = continuations.sources.emplace_back(source);
        onward.frame = Frame::alongAxis({route.path.back().end, route.path.back().endHeading()});
        onward.frame.pieces.front().s0 = lengthOf(route.path);
    }
    return continuations;
}

/// Adds `factor` times the second grids to the first, which have the same window. An envelope is no sum, so it is
/// taken again from the years.
RiskGrids withAdded(RiskGrids grids, const RiskGrids &more, float factor = 1) {
    for (std::size_t cell = 0; cell < grids.risk.values.size(); ++cell) {
        grids.risk.values[cell] += factor * more.risk.values[cell];
        grids.withMeteo.values[cell] += factor * more.withMeteo.values[cell];
        float highest = 0;
        for (std::size_t year = 0; year < grids.years.size(); ++year) {
            grids.years[year].values[cell] += factor * more.years[year].values[cell];
            highest = std::max(highest, grids.years[year].values[cell]);
        }
        if (!grids.years.empty())
            grids.withMeteo.values[cell] = highest;
    }
    return grids;
}

double areaAbove(const RiskGrids &grids, double level) {
    return traceContour(takesMeteoSurcharge(level) ? grids.withMeteo : grids.risk, level).area();
}

/// The area, in m², that a contour lacks because of each route.
using LackByRoute = std::map<int, double>;

double sumOfAreas(const LackByRoute &lack) {
    double sum = 0;
    for (const auto &[route, area] : lack)
        sum += area;
    return sum;
}

/// Measures what contours gain from the continuations. Both models must outlive it.
class LackingAreas {
public:
    LackingAreas(const RiskModel &drawn, const RiskModel &continuations, const Progress &progress)
        : mDrawn(drawn, progress), mProgress(progress) {
        for (const Source &source : continuations.sources) {
            RiskModel &own = mModels[source.discs.front().route];
            own.refinement = continuations.refinement;
            own.cellSize = continuations.cellSize;
            own.sources.push_back(source);
        }
        for (const auto &[route, own] : mModels)
            mOnward.try_emplace(route, own, progress);
    }

    /// Sums what the contour of a level lacks in the squares.
    LackByRoute within(const std::vector<Box> &squares, double level) const {
        std::vector<LackByRoute> parts(squares.size());
        parallelFor(squares.size(), mProgress,
                    [&](std::size_t index) { parts[index] = inSquare(squares[index], level); });
        LackByRoute sum;
        for (const LackByRoute &part : parts)
            for (const auto &[route, area] : part)
                sum[route] += area;
        return sum;
    }

    /// Calculates the area of the whole contour, with the routes as they are drawn.
    double drawnArea(double level) const {
        const Box box = takesMeteoSurcharge(level) ? boxAbove(mDrawn, infinity, level, mProgress)
                                                   : boxAbove(mDrawn, level, infinity, mProgress);
        if (box.isEmpty())
            return 0;
        const std::vector<Window> tiles = tilesOf(cellsOf(box, estimateCellSize).expandedBy(1), tileSize);
        std::vector<double> areas(tiles.size());
        parallelFor(tiles.size(), mProgress, [&](std::size_t index) {
            areas[index] = areaAbove(mDrawn.calculateTile(upToNextCentres(tiles[index])), level);
        });
        return std::accumulate(areas.begin(), areas.end(), 0.0);
    }

private:
    /// Adds a column and a row. A contour is traced between cell centres, so those of neighbouring windows then meet.
    static Window upToNextCentres(const Window &cells) {
        return {cells.column, cells.row, cells.columns + 1, cells.rows + 1};
    }

    /// Routes may lack an area only together. So all go on at once, and the gain is divided by what is lost of it
    /// without each.
    LackByRoute inSquare(const Box &square, double level) const {
        const Window cells = upToNextCentres(cellsOf(square.expandedBy(-estimateCellSize / 2), estimateCellSize));
        const RiskGrids drawn = mDrawn.calculateYears(cells);
        RiskGrids prolonged = drawn;
        std::map<int, RiskGrids> added;
        for (const auto &[route, calculator] : mOnward) {
            added[route] = calculator.calculateYears(cells);
            prolonged = withAdded(std::move(prolonged), added[route]);
        }
        const double area = areaAbove(prolonged, level);
        const double gain = area - areaAbove(drawn, level);
        if (gain <= 0)
            return {};
        LackByRoute lack;
        for (const auto &[route, own] : added)
            lack[route] = std::max(0.0, area - areaAbove(withAdded(prolonged, own, -1), level));
        // Where no single route is missed, each would fill the area alone, and they share it by their risk.
        if (sumOfAreas(lack) == 0)
            for (const auto &[route, own] : added)
                lack[route] = std::accumulate(own.risk.values.begin(), own.risk.values.end(), 0.0);
        const double sum = sumOfAreas(lack);
        for (auto &[route, own] : lack)
            own *= gain / sum;
        return lack;
    }

    RiskCalculator mDrawn;
    Progress mProgress;
    std::map<int, RiskModel> mModels; ///< the continuation of each route
    std::map<int, RiskCalculator> mOnward;
};

/// Rounds a positive estimate to two digits.
double toTwoDigits(double value) {
    const double step = std::pow(10, std::floor(std::log10(value)) - 1);
    return step * std::round(value / step);
}

/// Returns, by route, a warning for each legal contour that lacks a notable area.
std::multimap<int, Message> lackWarnings(const Scenario &scenario, const RiskModel &model,
                                         const RiskModel &continuations, const Progress &progress) {
    const std::vector<Box> squares = squaresChangedBy(continuations, model, restrictionLevel, demolitionLevel);
    if (squares.empty())
        return {};
    const RiskModel drawn{model.sources, model.refinement, estimateCellSize};
    const LackingAreas areas(drawn, continuations, progress);
    std::multimap<int, Message> warnings;
    for (const double level : {restrictionLevel, demolitionLevel}) {
        LackByRoute lack = areas.within(squares, level);
        if (sumOfAreas(lack) < leastLackingArea)
            continue;
        const double whole = areas.drawnArea(level) + sumOfAreas(lack);
        double worst = 0;
        for (auto &[index, area] : lack) {
            if (area < notableShareForHalfCircuit * whole && isHalfOfCircuit(scenario.routes[index], scenario))
                area = 0;
            worst = std::max(worst, area);
        }
        if (sumOfAreas(lack) < std::clamp(notableLackingShare * whole, leastLackingArea, notableLackingArea))
            continue;
        for (const auto &[index, area] : lack) {
            const Route &route = scenario.routes[index];
            if (area >= leastShareOfWorst * worst)
                warnings.emplace(index, message("Nothing is counted past the last point of route '%1' (%2, %3), which "
                                                "is only %4 m long. The %5 contour "
                                                "therefore lacks about %6 m², or %7 % of its area. Lengthen the route "
                                                "unless flights end there.",
                                                route.name, scenario.places[route.place].name, nameOf(route.phase),
                                                std::round(lengthOf(route.path)), level, toTwoDigits(area),
                                                toTwoDigits(100 * area / whole)));
        }
    }
    return warnings;
}

/// Tells whether the cell of `point`, or one beside it, is inside a contour of 1e-6 or above.
bool zoneReaches(const RiskCalculator &calculator, Point point) {
    const RiskGrids grids = calculator.calculateTile(cellOf(point, calculator.model().cellSize).expandedBy(1));
    const auto highest = [](const Grid &grid) { return *std::max_element(grid.values.begin(), grid.values.end()); };
    return highest(grids.risk) > restrictionLevel || highest(grids.withMeteo) > demolitionLevel;
}

} // namespace

std::vector<Message> routeEndWarnings(const Scenario &scenario, const RiskCalculator &calculator,
                                      const Progress &progress) {
    const RiskModel continuations = continuationsOf(scenario, calculator.model());
    std::multimap<int, Message> byRoute = lackWarnings(scenario, calculator.model(), continuations, progress);
    for (const Source &source : continuations.sources) {
        const int index = source.discs.front().route;
        const Route &route = scenario.routes[index];
        if (byRoute.count(index) == 0 && !isHalfOfCircuit(route, scenario) &&
            zoneReaches(calculator, route.path.back().end))
            byRoute.emplace(index, message("The 1e-6 contour reaches the last point of route '%1' (%2, %3). Nothing is "
                                           "counted past that point: "
                                           "lengthen the route unless flights end there.",
                                           route.name, scenario.places[route.place].name, nameOf(route.phase)));
    }
    std::vector<Message> warnings;
    warnings.reserve(byRoute.size());
    for (auto &[route, warning] : byRoute)
        warnings.push_back(std::move(warning));
    return warnings;
}

} // namespace airportrisk
