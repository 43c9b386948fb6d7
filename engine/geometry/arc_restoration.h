#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// Returns the path through the points, with every run of chords that was cut from a circle made an arc again, and
/// vertices on a straight line dropped. Arcs must be restored, because a point on the inside of chords projects onto
/// two of them.
Path restoreArcs(const std::vector<Point> &points);

/// Tells whether the path still has a curve drawn as many small corners.
bool hasChordedTurn(const Path &path);

} // namespace airportrisk
