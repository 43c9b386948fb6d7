#pragma once

#include "engine/geometry/shape.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// One end of a runway, with the lines that traffic follows beyond it.
struct RunwayEnd {
    Point point;
    Point outward;
    double displacement = 0;
    Shape runway;
    std::vector<Shape> flightLines; ///< the extended centre line and the routes

    double distanceToFlightLines(const Shape &shape) const;
    /// Whether a point lies level with the end or its threshold, to the side of the runway and not beyond it.
    bool hasAbeam(Point place) const;
};

/// What the rules of chapter 6 need to know of where the runways, helipads and routes lie.
class Airfield {
public:
    /// A runway that the contour does not reach has no part in it, and is left out.
    Airfield(const Scenario &scenario, const Shape &contour);

    /// Whether a part of a contour is one that starts at a runway.
    bool startsAtRunway(const Shape &part) const;
    bool holdsHelipad(const Shape &part) const;
    bool holdsRunwayEnd(const Shape &part) const;
    /// Whether it lies on an extended centre line or a route.
    bool isInLine(const Shape &part) const;
    bool isAbeamOfAnEnd(Point place) const;
    /// The ends that a part may come from: those of the runways that it reaches, or else those that it is in line with.
    std::vector<const RunwayEnd *> endsOf(const Shape &part) const;

private:
    std::vector<RunwayEnd> mEnds;
    Shape mHelipads;
};

/// The end whose flight lines the piece follows best; of several alike, the nearest. `ends` is not empty.
const RunwayEnd &ownerOf(const Shape &piece, const std::vector<const RunwayEnd *> &ends);

} // namespace airportrisk
