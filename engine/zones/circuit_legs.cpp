#include "engine/zones/circuit_legs.h"

#include "engine/zones/circuits.h"

namespace airportrisk {
namespace {

/// What comes loose from a circuit has another cause too if it reaches farther from it than this, in metres.
constexpr double farthestOwnLeg = 1.5 * halfCorridor;

/// A place on a circuit, with the direction of flight there.
struct CircuitPoint {
    Point point;
    Point heading;
};

constexpr int circuitStep = 10;           // in metres
constexpr double barrierThickness = 0.01; // in metres

std::vector<CircuitPoint> circuitStationsOf(const Path &path) {
    std::vector<CircuitPoint> stations;
    for (const Segment &segment : path)
        for (int passed = 0; passed < segment.length(); passed += circuitStep)
            stations.push_back({segment.pointAt(passed), segment.headingAt(passed)});
    return stations;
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

/// Returns a hairline across the contour at a station that lies inside it.
Shape barrierAt(const CircuitPoint &station, const Shape &contour) {
    constexpr double overhang = 0.005; // in metres past the contour's edge, so that rounding leaves no bridge
    const Point along = barrierThickness / 2 * station.heading;
    const Point across = halfCorridor * leftOf(station.heading);
    const Point at = station.point;
    const Shape hairline =
        Shape::ofRing({at - across - along, at - across + along, at + across + along, at + across - along});
    for (const Shape &section : (hairline & contour).parts())
        if (section.intersects(Shape::ofPoints({at})))
            return section.buffered(overhang);
    return {};
}

/// Finds where a contour is to be cut across, circuit by circuit.
class CircuitCutter {
public:
    /// `others` are the routes that are no circuits.
    CircuitCutter(const Shape &contour, const std::vector<const Route *> &others)
        : mContour(contour), mOutside(contour.convexHull().buffered(2 * halfCorridor) - contour) {
        for (const Route *route : others)
            mOtherRoutes.push_back(Shape::ofLine(pointsAlong(route->path, circuitSpacing)));
    }

    /// Puts a barrier at both ends of every stretch where the contour is just the circuit's own strip. Such a stretch
    /// only gets shorter as other risk grows, so more traffic never cuts more.
    void cutAlong(const Path &path, bool isCutAtItsEnd) {
        const std::vector<CircuitPoint> stations = circuitStationsOf(path);
        std::vector<Kind> kinds;
        kinds.reserve(stations.size());
        for (const CircuitPoint &station : stations)
            kinds.push_back(kindOf(station));
        for (const std::size_t index : startsOfOwnStrips(kinds, true))
            mBarriers.push_back(barrierAt(stations[index], mContour));
        std::reverse(kinds.begin(), kinds.end());
        for (const std::size_t index : startsOfOwnStrips(kinds, isCutAtItsEnd))
            mBarriers.push_back(barrierAt(stations[stations.size() - 1 - index], mContour));
    }

    const std::vector<Shape> &barriers() const { return mBarriers; }

private:
    enum class Kind : std::uint8_t { Outside, OwnStrip, Merged };

    Kind kindOf(const CircuitPoint &station) const {
        constexpr double justInside = 0.999; // so that a barrier reaches past the edge that is found here
        const Shape point = Shape::ofPoints({station.point});
        if (!mContour.intersects(point))
            return Kind::Outside;
        const Point across = justInside * halfCorridor * leftOf(station.heading);
        if (!mOutside.intersects(Shape::ofLine({station.point, station.point + across})) ||
            !mOutside.intersects(Shape::ofLine({station.point, station.point - across})))
            return Kind::Merged;
        const Shape wholeWidth = Shape::ofLine({station.point - across, station.point + across});
        const auto crossesSection = [&](const Shape &route) {
            return route.intersects(wholeWidth) && route.intersects(barrierAt(station, mContour));
        };
        return std::any_of(mOtherRoutes.begin(), mOtherRoutes.end(), crossesSection) ? Kind::Merged : Kind::OwnStrip;
    }

    /// Returns the stations at which a cut begins. If they start at a turn, the first is where the circuit's strip
    /// comes free. Any other keeps clear of the risk that the circuit was merged with, so as not to nibble at its edge.
    static std::vector<std::size_t> startsOfOwnStrips(const std::vector<Kind> &kinds, bool startsAtTurn) {
        constexpr int clearance = 100 / circuitStep; // in stations, which makes 100 m
        std::vector<std::size_t> starts;
        bool isFirst = startsAtTurn;
        bool isAfterMerger = false;
        int freeFor = 0;
        for (std::size_t index = 0; index < kinds.size(); ++index) {
            freeFor = kinds[index] == Kind::OwnStrip ? freeFor + 1 : 0;
            if (kinds[index] == Kind::Merged) {
                isAfterMerger = true;
            } else if (kinds[index] == Kind::Outside) {
                isFirst = isAfterMerger = false;
            } else if (isFirst || (isAfterMerger && freeFor > clearance)) {
                starts.push_back(index);
                isFirst = isAfterMerger = false;
            }
        }
        return starts;
    }

    const Shape &mContour;
    Shape mOutside;
    std::vector<Shape> mOtherRoutes;
    std::vector<Shape> mBarriers;
};

} // namespace

std::vector<Shape> circuitLegsOf(const Shape &contour, const Scenario &scenario, const Airfield &airfield) {
    std::vector<const Route *> circuits;
    std::vector<const Route *> others;
    for (const Route &route : scenario.routes) {
        const bool canBeCut = isCircuit(route, scenario) && !betweenFirstAndLastTurn(route.path).empty();
        (canBeCut ? circuits : others).push_back(&route);
    }
    if (circuits.empty())
        return {};
    CircuitCutter cutter(contour, others);
    std::vector<Shape> corridors;
    for (const Route *circuit : circuits) {
        const Path middle = betweenFirstAndLastTurn(circuit->path);
        corridors.push_back(Shape::ofLine(pointsAlong(middle, circuitSpacing)).buffered(farthestOwnLeg));
        constexpr double sameEnd = 1; // in metres; half a circuit goes on in its other half, and is not cut there
        cutter.cutAlong(middle, distance(middle.back().end, circuit->path.back().end) > sameEnd);
    }
    // What comes loose is cut, unless it has another cause as well: it reaches outside the corridor, or another route
    // runs along it.
    const Shape corridor = Shape::unionOf(corridors);
    std::vector<Shape> legs;
    for (const Shape &part : (contour - Shape::unionOf(cutter.barriers())).parts())
        if (!airfield.startsAtRunway(part) && !airfield.holdsHelipad(part) && (part - corridor).isEmpty() &&
            std::none_of(others.begin(), others.end(),
                         [&part](const Route *route) { return runsAlong(route->path, part); }))
            legs.push_back(part);
    // A barrier goes with its leg, or one between two legs would be left as a hairline.
    const Shape allLegs = Shape::unionOf(legs);
    for (const Shape &barrier : cutter.barriers())
        if (allLegs.distanceTo(barrier) < barrierThickness)
            legs.push_back(barrier);
    return Shape::unionOf(legs).parts(); // so that a building that holds a leg back keeps all of it
}

} // namespace airportrisk
