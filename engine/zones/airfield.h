#pragma once

#include "engine/geometry/shape.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// What the rules of chapter 6 need to know of where the runways, helipads and routes lie.
class Airfield {
public:
    explicit Airfield(const Scenario &scenario);

    /// Whether a part of a contour is one that starts at a runway.
    bool startsAtRunway(const Shape &part) const;
    bool holdsHelipad(const Shape &part) const;
    /// Whether it lies on an extended centre line or a route.
    bool isInLine(const Shape &part) const;
    double distanceToRunwayEnd(Point point) const;
    const Shape &runwayEnds() const { return mEndShape; }

private:
    std::vector<Point> mEnds;
    Shape mEndShape;
    Shape mHelipads;
    std::vector<Shape> mRunways;
    std::vector<Shape> mFlightLines;
};

} // namespace airportrisk
