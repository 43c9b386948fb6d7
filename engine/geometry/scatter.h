#pragma once

#include "engine/geometry/path.h"

// What tells a line that was measured or traced from one that was designed.
namespace airportrisk {

/// Estimates the standard deviation of the vertices, in metres, in the stretches where each scatters on its own. Of
/// several stretches it takes the calmest. It is 0 if there are none, or if they scatter too widely for noise.
double jitterOf(const std::vector<Point> &points);

/// Returns how far noise may have moved any of the points, in metres. There must be at least four.
double widestNoiseOf(const std::vector<Point> &points);

/// The places where a path turns to and fro without getting anywhere, as it does with jitter, drift, spikes or steps.
struct Wiggles {
    double turning = 0; ///< their summed angles, in radians; 0 if there are none
    Point first;        ///< where the first one lies
};
/// Finds the wiggles of a path. A few wide ones are taken to be meant, and do not count.
Wiggles wigglesOf(const Path &path);

} // namespace airportrisk
