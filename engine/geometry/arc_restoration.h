#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// The path through the points, with every run of chords that was cut from a circle made an arc again, and vertices on
/// a straight line dropped. Chords must be restored, because a point on their inside projects onto two of them.
Path restoreArcs(const std::vector<Point> &points);

/// Whether the path still has a curve drawn as many small corners.
bool hasChordedTurn(const Path &path);

} // namespace airportrisk
