#include "engine/risk/checks/corner_excess.h"

#include "engine/risk/sources.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace airportrisk {
namespace {

/// The share of added risk from which a route gets a warning. That much has been seen to add 6 % to a contour's area.
constexpr double notableExcess = 0.02;
/// Segments that meet at a smaller angle are tangent but for rounding.
constexpr double leastCornerAngle = 0.02 * degree;

/// A place where the heading of a route jumps.
struct RouteCorner {
    Point place;
    double along; ///< in metres from the route's start
    double angle; ///< in radians, to either side
};

std::vector<RouteCorner> cornersOf(const Path &path) {
    std::vector<RouteCorner> corners;
    double along = 0;
    for (std::size_t index = 1; index < path.size(); ++index) {
        along += path[index - 1].length();
        const double angle = std::abs(angleBetween(path[index - 1].endHeading(), path[index].startHeading()));
        if (angle > leastCornerAngle)
            corners.push_back({path[index].start, along, angle});
    }
    return corners;
}

/// Returns the integral of t times the lateral density at s, over t > 0.
double firstMomentOf(const Lateral &lateral, double s) {
    const double scale = lateral.scale0 + lateral.scale1 * s;
    switch (lateral.kind) {
    case Lateral::Gauss:
        return scale / std::sqrt(2 * pi);
    case Lateral::Laplace:
        return scale * std::tgamma(2 * lateral.shape) / std::tgamma(lateral.shape) / 2;
    default:
        return lateral.scale0 / 8;
    }
}

/// Returns the location probability that a corner adds. A ring at distance t has a length of angle × t in the wedge, so
/// that is the angle, times the longitudinal density at the corner, times the first moment of the lateral one.
double probabilityInWedge(const Source &source, const RouteCorner &corner) {
    const Longitudinal &along = source.density.along;
    constexpr double relativeStep = 1e-4; // to get the density from the cumulative share
    const double step = relativeStep * corner.along;
    const double before = along.shareWithin(corner.along);
    double moment = 0;
    for (const Lateral &lateral : source.density.across)
        moment += lateral.weight * firstMomentOf(lateral, corner.along);
    const double wedge = corner.angle * moment * (along.shareWithin(corner.along + step) - before) / step;
    // With the nearest projection alone, the inside loses as much, up to all that lies on that side before the corner.
    return source.frame.countsNearestOnly ? std::max(wedge - before / 2, 0.0) : wedge;
}

/// Sums the excess of one route over its sources. `scenario` has only the traffic of that route.
CornerExcess excessOn(const Scenario &scenario, int route, const std::vector<RouteCorner> &corners) {
    std::vector<double> added(corners.size());
    double whole = 0;
    for (const Source &source : riskModelOf(scenario).sources) {
        const double strength = source.strength();
        whole += strength;
        for (std::size_t index = 0; index < corners.size() && source.frame.pieces.size() > 1; ++index)
            added[index] += strength * probabilityInWedge(source, corners[index]);
    }
    const RouteCorner &worst = corners[std::max_element(added.begin(), added.end()) - added.begin()];
    return {route, whole > 0 ? std::accumulate(added.begin(), added.end(), 0.0) / whole : 0, worst.place, worst.along};
}

} // namespace

std::vector<CornerExcess> cornerExcesses(const Scenario &scenario) {
    std::vector<std::vector<RouteCorner>> corners;
    corners.reserve(scenario.routes.size());
    for (const Route &route : scenario.routes)
        corners.push_back(cornersOf(route.path));
    std::map<int, std::vector<Traffic>> byRoute;
    for (const Traffic &row : scenario.traffic)
        if (row.route >= 0 && !corners[row.route].empty() && scenario.categoryOf(row).kind != AircraftKind::Helicopter)
            byRoute[row.route].push_back(row);

    Scenario part{scenario.parameters, scenario.atFiveAirports, scenario.places, scenario.routes, {}, {}, {}};
    std::vector<CornerExcess> excesses;
    for (auto &[route, traffic] : byRoute) {
        part.traffic = std::move(traffic);
        excesses.push_back(excessOn(part, route, corners[route]));
    }
    return excesses;
}

std::vector<Message> cornerWarnings(const Scenario &scenario) {
    std::vector<Message> warnings;
    for (const CornerExcess &excess : cornerExcesses(scenario)) {
        const Route &route = scenario.routes[excess.route];
        if (excess.share > notableExcess)
            warnings.push_back(message("The corners of route '%1' (%2, %3) add %4 % to the risk of its traffic, and "
                                       "enlarge the contours. Most comes from the one %5 m from the runway, at x %6, "
                                       "y %7. Snap the route to the runway, and draw its turns as arcs.",
                                       route.name, scenario.places[route.place].name, nameOf(route.phase),
                                       std::round(100 * excess.share), std::round(excess.worstAlong),
                                       std::round(excess.worst.x), std::round(excess.worst.y)));
    }
    return warnings;
}

} // namespace airportrisk
