#pragma once

#include "engine/geometry/anchoring.h"
#include "engine/geometry/polygon.h"

namespace airportrisk {

/// A few straights and arcs that leave the anchor along the runway's axis, join without corners, and follow the line.
/// The line runs outward from about the anchor, and is at least half a kilometre long.
Path fitRoute(const Anchor &anchor, const Line &line);

} // namespace airportrisk
