#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// Where a movement's distances start, and the unit direction along the runway's axis in which they grow.
struct Anchor {
    Point point;
    Point outward;
};

/// A route as the method uses it, and what it took to make it start at its anchor.
struct AnchoredRoute {
    Path path;         ///< from s = 0 outward; empty if nothing of the route leads away from the runway
    double miss = 0;   ///< metres from the anchor to s = 0
    double joined = 0; ///< length of the segment that was added to reach the anchor
};

/// In metres. A route that misses its anchor by more than the first gets a warning, and by more than the second an
/// error.
constexpr double missThatWarns = 100;
constexpr double missThatFails = 1000;

/// Cuts a drawn route where it passes nearest to the anchor, and keeps the part that leads away from the runway (3.4.2,
/// and the Reading on routes). One that stops short of the anchor is joined to it. `drawn` is not empty. If it was
/// smoothed, an end may be off by twice its `tolerance`, in metres.
AnchoredRoute anchorRoute(const Path &drawn, const Anchor &anchor, double tolerance = 0);

} // namespace airportrisk
