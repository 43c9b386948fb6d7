#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// A path that was made from points, and how much it was smoothed.
struct SmoothedLine {
    Path path;
    std::size_t vertices = 0; ///< in the stretches that were smoothed
    double jitter = 0;        ///< their root mean square distance from the path, in metres
    double moved = 0;         ///< the farthest that one lies from it
    double tolerance = 0;     ///< the widest that a stretch needed
    double bulge = 0;         ///< the farthest that a restored arc lies from its chords, in the other stretches

    /// Adds the next part of the line, and takes its figures into these.
    void append(const SmoothedLine &next);
};

/// Makes a path as `restoreArcs` does, but a stretch whose vertices scatter or drift about a line, as those of a GPS
/// track or a tracing do, becomes the straights, arcs and corners that fit it. Each of its little corners would count
/// the risk on its inside twice.
SmoothedLine smoothedLine(const std::vector<Point> &points);

} // namespace airportrisk
