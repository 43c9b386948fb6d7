#include "engine/zones/circuits.h"

namespace airportrisk {
namespace {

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

/// Empty if it does not turn back.
Path afterTurningBack(const Path &path) {
    const double turned = whereTurned(path, 170 * degree);
    return turned < infinity ? partOf(path, std::min(turned, lengthOf(path) - 1), infinity) : Path();
}

double distanceTo(const Path &path, Point point) {
    double nearest = infinity;
    for (const Segment &segment : path)
        nearest = std::min(nearest, segment.distanceTo(point));
    return nearest;
}

/// On the runway, or on its axis within a final approach of it.
bool endsAtRunway(const Path &path, const Place &place) {
    constexpr double finalApproach = 3000;
    const Point more = finalApproach * place.heading();
    return Segment::straight(place.nearEnd - more, place.farEnd + more).distanceTo(path.back().end) <= halfCorridor;
}

/// Circuits are usually drawn in halves that share their downwind leg, each running a little past the other's turn. A
/// departure that leaves along that leg goes on farther.
bool joins(const Path &path, const Path &otherHalf) {
    constexpr double longestOverrun = 1500;
    constexpr double farthestDownwind = 3000; // airliners that leave and arrive on one side meet farther out
    if (std::abs(cross(path.front().startHeading(), path.back().end - path.front().start)) > farthestDownwind)
        return false;
    const Path theirs = afterTurningBack(otherHalf);
    const Line own = pointsAlong(afterTurningBack(path), 50);
    return distanceTo(otherHalf, path.back().end) <= longestOverrun &&
           std::any_of(own.begin(), own.end(), [&](Point point) { return distanceTo(theirs, point) <= halfCorridor; });
}

/// Whether a route runs along a piece of contour, and does not just cross it.
bool runsAlong(const Path &path, const Shape &piece) {
    constexpr double step = 25;
    const Shape near = piece.buffered(step);
    const Box box = near.box();
    double length = 0;
    for (const Point point : pointsAlong(path, step))
        length += box.contains(Box{point.x, point.y, point.x, point.y}) && near.intersects(Shape::ofPoints({point}))
                      ? step
                      : 0;
    return length > 2 * halfCorridor;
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
                    return section.buffered(0.005);
        }
    }
    return {};
}

} // namespace

bool turnsBack(const Route &route) {
    return !afterTurningBack(route.path).empty();
}

bool isCircuit(const Route &route, const Scenario &scenario) {
    if (route.isCircuit || !turnsBack(route))
        return route.isCircuit.value_or(false);
    return endsAtRunway(route.path, scenario.places[route.place]) ||
           std::any_of(scenario.routes.begin(), scenario.routes.end(), [&route](const Route &other) {
               return other.place == route.place && other.phase != route.phase && other.isCircuit.value_or(true) &&
                      joins(route.path, other.path);
           });
}

Path betweenFirstAndLastTurn(const Path &circuit) {
    const double first = whereTurned(circuit, 90 * degree);
    const bool comesRound = whereTurned(circuit, 350 * degree) < infinity;
    return first < infinity
               ? partOf(circuit, first,
                        comesRound ? lengthOf(circuit) - whereTurned(reversed(circuit), 90 * degree) : infinity)
               : Path();
}

std::vector<Shape> circuitLegsOf(const Shape &contour, const Scenario &scenario, const Airfield &airfield) {
    std::vector<Shape> barriers;
    std::vector<Shape> corridors;
    std::vector<const Route *> others;
    for (const Route &route : scenario.routes) {
        const Path middle = isCircuit(route, scenario) ? betweenFirstAndLastTurn(route.path) : Path();
        if (middle.empty()) {
            others.push_back(&route);
            continue;
        }
        corridors.push_back(Shape::ofLine(pointsAlong(middle, 50)).buffered(1.5 * halfCorridor));
        barriers.push_back(barrierOn(middle, contour));
        if (distance(middle.back().end, route.path.back().end) > 1)
            barriers.push_back(barrierOn(reversed(middle), contour));
    }
    // What comes loose is cut, unless it has another cause as well: it reaches outside the corridor, or another route
    // runs along it.
    const Shape corridor = Shape::unionOf(corridors);
    std::vector<Shape> legs;
    for (const Shape &part : (contour - Shape::unionOf(barriers)).parts())
        if (!airfield.startsAtRunway(part) && !airfield.holdsHelipad(part) && (part - corridor).isEmpty() &&
            std::none_of(others.begin(), others.end(),
                         [&part](const Route *route) { return runsAlong(route->path, part); }))
            legs.push_back(part);
    return legs;
}

} // namespace airportrisk
