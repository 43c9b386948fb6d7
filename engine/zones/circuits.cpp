#include "engine/zones/cuts.h"

namespace airportrisk {
namespace {

/// A route that turns back and stays this near its anchor is a circuit; a departure that turns back goes on much
/// farther.
constexpr double widestCircuit = 10000;
/// How far a circuit's own contour may reach to either side, in metres.
constexpr double halfCorridor = 200;

/// How far along the path it has first turned by this angle from its first heading; infinite if it never does.
double whereTurned(const Path &path, double angle) {
    constexpr double drawingSlack = 2 * degree;
    double turned = 0;
    double passed = 0;
    Point heading = path.front().startHeading();
    for (const Segment &segment : path) {
        turned += angleBetween(heading, segment.startHeading());
        if (std::abs(turned) >= angle - drawingSlack)
            return passed;
        if (std::abs(turned + segment.sweep) >= angle - drawingSlack)
            return passed +
                   segment.length() * std::min(1.0, (std::copysign(angle, segment.sweep) - turned) / segment.sweep);
        turned += segment.sweep;
        passed += segment.length();
        heading = segment.endHeading();
    }
    return infinity;
}

/// Empty if the route is no circuit.
Path betweenFirstAndLastTurn(const Path &path) {
    const Line points = pointsAlong(path, 500);
    const bool staysNear = std::all_of(points.begin(), points.end(),
                                       [&](Point point) { return distance(point, points.front()) < widestCircuit; });
    if (!staysNear || whereTurned(path, 170 * degree) == infinity)
        return {};
    const bool comesRound = whereTurned(path, 350 * degree) < infinity;
    return partOf(path, whereTurned(path, 90 * degree),
                  comesRound ? lengthOf(path) - whereTurned(reversed(path), 90 * degree) : infinity);
}

/// A hairline across the contour, at the first place along the path where the contour is just the circuit's own strip.
Shape barrierOn(const Path &path, const Shape &contour) {
    for (const Segment &segment : path) {
        for (int step = 0; step * 10 < segment.length(); ++step) {
            const Point at = segment.pointAt(step * 10);
            const Point along = 0.01 * segment.headingAt(step * 10);
            const Point across = halfCorridor * leftOf(segment.headingAt(step * 10));
            const Shape centre = Shape::ofPoints({at + 0.5 * along});
            if (!contour.intersects(centre))
                return {};
            const Shape ends = Shape::ofPoints({at + 0.5 * along + 0.999 * across, at + 0.5 * along - 0.999 * across});
            for (const Shape &section :
                 (Shape::ofRing({at - across, at - across + along, at + across + along, at + across}) & contour)
                     .parts())
                if (section.intersects(centre) && !section.intersects(ends))
                    return section.grown(0.005);
        }
    }
    return {};
}

} // namespace

std::vector<Shape> circuitLegsOf(const Shape &contour, const std::vector<Route> &routes, const Airfield &airfield) {
    std::vector<Shape> barriers;
    std::vector<Shape> corridors;
    for (const Route &route : routes) {
        const Path middle = betweenFirstAndLastTurn(route.path);
        if (middle.empty())
            continue;
        corridors.push_back(Shape::ofLine(pointsAlong(middle, 50)).grown(1.5 * halfCorridor));
        barriers.push_back(barrierOn(middle, contour));
        if (distance(middle.back().end, route.path.back().end) > 1)
            barriers.push_back(barrierOn(reversed(middle), contour));
    }
    // What comes loose is cut, unless it reaches outside the corridor and so has another cause as well.
    const Shape corridor = Shape::unionOf(corridors);
    std::vector<Shape> legs;
    for (const Shape &part : (contour - Shape::unionOf(barriers)).parts())
        if (!airfield.startsAtRunway(part) && !airfield.holdsHelipad(part) && (part - corridor).isEmpty())
            legs.push_back(part);
    return legs;
}

} // namespace airportrisk
