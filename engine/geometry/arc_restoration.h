#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// A path whose arcs were restored.
struct RestoredLine {
    Path path;
    double bulge = 0; ///< the farthest that a restored arc lies from its chords, in metres
};

/// Returns the path through the points, with every run of chords that was cut from a circle made an arc again, and
/// vertices on a straight line dropped. Arcs must be restored, because a point on the inside of chords projects onto
/// two of them.
RestoredLine restoreArcs(const std::vector<Point> &points);

/// Tells whether the path still has a curve drawn as many small corners.
bool hasChordedTurn(const Path &path);

} // namespace airportrisk
