#include "engine/zones/circuits.h"

namespace airportrisk {
namespace {

/// How far a circuit's own contour may reach to either side, in metres.
constexpr double halfCorridor = 200;
/// What comes loose from a circuit has another cause too if it reaches farther from it than this, in metres.
constexpr double farthestOwnLeg = 1.5 * halfCorridor;
/// In metres, between the points that stand for a circuit. It is small beside the corridor.
constexpr double circuitSpacing = 50;
/// A half and a whole turn, less what a drawing may lack of them.
constexpr double halfTurn = 170 * degree;
constexpr double wholeTurn = 350 * degree;

/// Returns how far along the path it has first turned by this angle from its first heading, or infinity if it never
/// does.
double whereTurned(const Path &path, double angle) {
    constexpr double drawingSlack = 2 * degree; // a turn that was drawn this much short still counts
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

/// Returns the rest of a path once it has turned back, which is at least its last metre. It is empty if the path does
/// not turn back.
Path afterTurningBack(const Path &path) {
    const double turned = whereTurned(path, halfTurn);
    return turned < infinity ? partOf(path, std::min(turned, lengthOf(path) - 1), infinity) : Path();
}

double distanceTo(const Path &path, Point point) {
    double nearest = infinity;
    for (const Segment &segment : path)
        nearest = std::min(nearest, segment.distanceTo(point));
    return nearest;
}

/// Tells whether the path ends at the runway, or at its axis within a final approach of it.
bool endsAtRunway(const Path &path, const Place &place) {
    constexpr double finalApproach = 3000; // in metres
    const Point more = finalApproach * place.heading();
    return Segment::straight(place.nearEnd - more, place.farEnd + more).distanceTo(path.back().end) <= halfCorridor;
}

/// Tells whether two paths are the halves of one circuit. Those share their downwind leg, which runs back beside the
/// runway, and each runs a little past the other's turn. A departure that leaves along that leg goes on farther.
bool joins(const Path &path, const Path &otherHalf) {
    constexpr double longestOverrun = 1500;   // in metres from the other half
    constexpr double farthestDownwind = 3000; // in metres from the axis; airliners' routes meet farther out
    if (std::abs(cross(path.front().startHeading(), path.back().end - path.front().start)) > farthestDownwind)
        return false;
    const Path theirs = afterTurningBack(otherHalf);
    const Line own = pointsAlong(afterTurningBack(path), circuitSpacing);
    return distanceTo(otherHalf, path.back().end) <= longestOverrun &&
           std::any_of(own.begin(), own.end(), [&](Point point) { return distanceTo(theirs, point) <= halfCorridor; });
}

/// Tells whether a route runs along a piece of contour, for longer than it takes to cross the corridor.
bool runsAlong(const Path &path, const Shape &piece) {
    constexpr double step = 25; // in metres, which is a cell
    const Shape around = piece.buffered(step);
    const Box box = around.box();
    double length = 0;
    for (const Point point : pointsAlong(path, step))
        if (box.contains(point) && around.intersects(Shape::ofPoints({point})))
            length += step;
    return length > 2 * halfCorridor;
}

/// Returns a hairline across the contour, at the first place along the path where the contour is just the circuit's own
/// strip. It is empty if the path leaves the contour before that.
Shape barrierOn(const Path &path, const Shape &contour) {
    constexpr int spacing = 10;          // in metres, between the places that are tried
    constexpr double thickness = 0.01;   // in metres
    constexpr double overhang = 0.005;   // in metres past the contour's edge, so that rounding leaves no bridge
    constexpr double justInside = 0.999; // of the way to the hairline's ends, where the contour must have stopped
    for (const Segment &segment : path) {
        for (int passed = 0; passed < segment.length(); passed += spacing) {
            const Point at = segment.pointAt(passed);
            const Point along = thickness * segment.headingAt(passed);
            const Point across = halfCorridor * leftOf(segment.headingAt(passed));
            const Point middle = at + 0.5 * along;
            const Shape centre = Shape::ofPoints({middle});
            if (!contour.intersects(centre))
                return {};
            const Shape ends = Shape::ofPoints({middle + justInside * across, middle - justInside * across});
            const Shape hairline = Shape::ofRing({at - across, at - across + along, at + across + along, at + across});
            for (const Shape &section : (hairline & contour).parts())
                if (section.intersects(centre) && !section.intersects(ends))
                    return section.buffered(overhang);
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
    constexpr double quarterTurn = 90 * degree;
    const double first = whereTurned(circuit, quarterTurn);
    if (first == infinity)
        return {};
    const bool comesRound = whereTurned(circuit, wholeTurn) < infinity;
    if (!comesRound) // half a circuit has its last turn in the other half
        return partOf(circuit, first, infinity);
    return partOf(circuit, first, lengthOf(circuit) - whereTurned(reversed(circuit), quarterTurn));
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
        corridors.push_back(Shape::ofLine(pointsAlong(middle, circuitSpacing)).buffered(farthestOwnLeg));
        barriers.push_back(barrierOn(middle, contour));
        constexpr double sameEnd = 1; // in metres; a stretch that runs to the route's end needs no second barrier
        if (distance(middle.back().end, route.path.back().end) > sameEnd)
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
