#pragma once

#include "engine/geometry/shape.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// A line that traffic follows, from the runway outward.
struct FlightLine {
    explicit FlightLine(const Line &points) : path(pathThrough(points)), shape(Shape::ofLine(points)) {}

    Path path;
    Shape shape;
};

/// One end of a runway, with the lines that traffic follows beyond it.
struct RunwayEnd {
    Point point;
    Point outward;           ///< the unit direction away from the runway
    double displacement = 0; ///< how far the landing threshold lies inside this end, in metres
    Shape runway;
    std::vector<FlightLine> flightLines; ///< the extended centre line and the routes

    double distanceToFlightLines(const Shape &shape) const;
    /// Returns the unit direction that leads away from the runway, along the flight line nearest to a place.
    Point outwardAt(Point place) const;
    /// Tells whether a point lies level with the end or its threshold: to the side of the runway, and not beyond it.
    bool hasAbeam(Point place) const;
};

/// What the rules of chapter 6 need to know of where the runways, helipads and routes lie.
class Airfield {
public:
    /// Collects the runway ends and helipads. A runway that the contour does not reach has no part in it, and is left
    /// out.
    Airfield(const Scenario &scenario, const Shape &contour);

    /// Tells whether a part of a contour comes near a runway. Near is within 100 m, here and below.
    bool startsAtRunway(const Shape &part) const;
    /// Tells whether a part comes near a helipad.
    bool holdsHelipad(const Shape &part) const;
    /// Tells whether a place is nearer to a helipad than to any runway.
    bool isNearerToHelipad(Point place) const;
    /// Returns where no tail or wing is cut: a strip of 60 m from end to end of each runway, and all near a helipad.
    const Shape &grounds() const { return mGrounds; }
    /// Tells whether a part lies on an extended centre line or a route, or less than 30 m beside one.
    bool isOnFlightLine(const Shape &part) const;
    /// Tells whether a part comes near an extended centre line or a route.
    bool isInLine(const Shape &part) const;
    /// Tells whether a point lies to the side of a runway end.
    bool isAbeamOfAnEnd(Point place) const;
    /// Tells whether a point lies on the line across a runway end or a threshold, give or take two cells.
    bool isWhereDistancesStart(Point place) const;
    /// Returns the ends that a part may come from: those of the runways that it reaches, or else those that it is in
    /// line with.
    std::vector<const RunwayEnd *> endsOf(const Shape &part) const;

private:
    std::vector<RunwayEnd> mEnds;
    Shape mHelipads;
    Shape mGrounds;
};

/// Picks the end whose flight lines the piece follows best, and of several alike the nearest. `ends` is not empty.
const RunwayEnd &ownerOf(const Shape &piece, const std::vector<const RunwayEnd *> &ends);

} // namespace airportrisk
