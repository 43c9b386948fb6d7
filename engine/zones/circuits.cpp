#include "engine/zones/circuits.h"

namespace airportrisk {
namespace {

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
    const std::vector<Point> own = pointsAlong(afterTurningBack(path), circuitSpacing);
    return distanceTo(otherHalf, path.back().end) <= longestOverrun &&
           std::any_of(own.begin(), own.end(), [&](Point point) { return distanceTo(theirs, point) <= halfCorridor; });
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

} // namespace airportrisk
