#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/geometry/footprint.h"

namespace airportrisk {

/// Nothing, with the cause reported, unless the row has points or polygons.
std::optional<Footprint> footprintOf(const Row &row, const Projector &projector);

/// A multipolygon or a multipoint, whatever the footprint is: a point becomes a square of 2 m, a polygon a point on it.
QgsGeometry toGeometry(const Footprint &footprint, bool asPolygon);

} // namespace airportrisk
