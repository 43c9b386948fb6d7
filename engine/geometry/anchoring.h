#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// Where a movement's distances start, and the unit direction along the runway's axis in which they grow.
struct Anchor {
    Point point;
    Point outward;
};

struct AnchoredRoute {
    Path path;         ///< from s = 0 outward; empty if nothing of the route leads away from the runway
    double miss = 0;   ///< metres from the anchor to s = 0
    double joined = 0; ///< length of the segment that was added to reach the anchor
};

constexpr double missThatWarns = 100;
constexpr double missThatFails = 1000;

/// Cuts and directs a route as drawn (3.4.2, and the Reading on routes). `drawn` is not empty. If it was
/// smoothed, an end may be off by twice its `tolerance`, in metres.
AnchoredRoute anchorRoute(const Path &drawn, const Anchor &anchor, double tolerance = 0);

} // namespace airportrisk
