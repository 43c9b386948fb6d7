#pragma once

#include "engine/geometry/path.h"

// What tells a line that was measured or traced from one that was designed.
namespace airportrisk {

/// The standard deviation of the vertices, in the stretches where each scatters on its own; 0 if there are none.
double jitterOf(const std::vector<Point> &points);

/// How far noise may have moved any of them, in metres. There are at least four.
double widestNoiseOf(const std::vector<Point> &points);

/// Where a path turns to and fro without getting anywhere, as it does with drift, spikes or steps too.
struct Wiggles {
    double turning = 0; ///< in radians
    Point first;
};
Wiggles wigglesOf(const Path &path);

} // namespace airportrisk
