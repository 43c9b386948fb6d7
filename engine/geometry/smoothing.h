#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

struct SmoothedLine {
    Path path;
    std::size_t vertices = 0; ///< in the stretches that were smoothed
    double jitter = 0;        ///< the largest standard deviation of one, in metres
    double moved = 0;         ///< the farthest that such a vertex lies from the path
};

/// As `restoreArcs`, but a stretch whose vertices scatter about a line, as those of a GPS track or a tracing do,
/// becomes the straights, arcs and corners that fit it. Each of its little corners would count the risk on its inside
/// twice.
SmoothedLine smoothedLine(const std::vector<Point> &points);

} // namespace airportrisk
