#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// One leg of a route: a straight of `length` if `angle` is 0, and else a turn of that many radians with `radius`,
/// positive to the pilot's left.
struct Leg {
    double length = 0;
    double radius = 0;
    double angle = 0;
};

/// Returns the path of the legs, flown in order from a point and a unit heading.
Path flyFrom(Point start, Point heading, const std::vector<Leg> &legs);
/// Returns the path of the legs, flown in order so as to arrive at a point on a unit heading.
Path flyTo(Point end, Point heading, std::vector<Leg> legs);

} // namespace airportrisk
