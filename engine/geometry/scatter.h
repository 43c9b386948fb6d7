#pragma once

#include "engine/geometry/path.h"

// What tells a line that was measured or traced from one that was designed.
namespace airportrisk {

/// In metres. A wider bend is meant.
constexpr double widestWiggle = 20;

/// The standard deviation of the vertices, in the stretches where each scatters on its own; 0 if there are none.
double jitterOf(const std::vector<Point> &points);

/// Where a path turns to and fro without getting anywhere, as it does with drift, spikes or steps too.
struct Wiggles {
    double turning = 0; ///< in radians
    Point first;
};
Wiggles wigglesOf(const Path &path);

} // namespace airportrisk
