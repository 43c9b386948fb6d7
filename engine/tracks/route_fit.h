#pragma once

#include "engine/geometry/anchoring.h"
#include "engine/geometry/polygon.h"

namespace airportrisk {

/// Fits a line with a few straights and arcs that leave the anchor along the runway's axis and join without corners.
/// The line runs outward from about the anchor, and is at least half a kilometre long. The fit gives up some
/// closeness to turn no more than `mostTurning` radians, but may not succeed in that.
Path fitRoute(const Anchor &anchor, const Line &line, double mostTurning);

} // namespace airportrisk
