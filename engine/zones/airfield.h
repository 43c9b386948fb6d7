#pragma once

#include "engine/geometry/shape.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// One end of a runway, with the lines that traffic follows beyond it.
struct RunwayEnd {
    Point point;
    Point outward;           ///< the unit direction away from the runway
    double displacement = 0; ///< how far the landing threshold lies inside this end, in metres
    Shape runway;
    std::vector<Shape> flightLines; ///< the extended centre line and the routes

    double distanceToFlightLines(const Shape &shape) const;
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
    /// Tells whether a runway end lies in the part itself.
    bool holdsRunwayEnd(const Shape &part) const;
    /// Tells whether a part comes near an extended centre line or a route.
    bool isInLine(const Shape &part) const;
    /// Tells whether a point lies to the side of its nearest runway end.
    bool isAbeamOfAnEnd(Point place) const;
    /// Returns the ends that a part may come from: those of the runways that it reaches, or else those that it is in
    /// line with.
    std::vector<const RunwayEnd *> endsOf(const Shape &part) const;

private:
    std::vector<RunwayEnd> mEnds;
    Shape mHelipads;
};

/// Picks the end whose flight lines the piece follows best, and of several alike the nearest. `ends` is not empty.
const RunwayEnd &ownerOf(const Shape &piece, const std::vector<const RunwayEnd *> &ends);

} // namespace airportrisk
