#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/geometry/footprint.h"

namespace airportrisk {

/// Returns the row's points or polygons in the working CRS. If it has neither, it reports the cause and returns
/// nothing.
std::optional<Footprint> footprintOf(const Row &row, const Projector &projector);

/// Converts a footprint to a multipolygon or to a multipoint, whichever is asked for. A point then becomes a square of
/// 2 m, or the polygons become one point on them.
QgsGeometry toGeometry(const Footprint &footprint, bool asPolygon);

} // namespace airportrisk
