#pragma once

#include "algorithms/layers/plane.h"
#include "engine/geometry/footprint.h"

namespace airportrisk {

/// Nothing, with the cause reported, unless the row has points or polygons.
std::optional<Footprint> footprintOf(const Row &row, const Projector &projector);

} // namespace airportrisk
