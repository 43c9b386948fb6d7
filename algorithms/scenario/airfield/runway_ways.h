#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/geometry/path.h"

namespace airportrisk {

/// A runway as its rows give it, before it is checked.
struct DrawnRunway {
    Row row;                          ///< the first that names it
    const Field *name;                ///< the field under which its faults are reported
    QString designators;              ///< the names of its two directions, such as 06/24
    std::optional<Segment> axis = {}; ///< nothing if the fault has been reported
    std::vector<Point> vertices = {};
    double displacedAtStart = 0; ///< in metres from that end of the axis to the landing threshold
    double displacedAtEnd = 0;
};

/// Reads one row as one runway, whose designators are in the field `name`.
DrawnRunway drawnRunwayOf(const Row &row, const Field &name, const Projector &projector);

/// Puts runways together from OpenStreetMap's ways. Those with one ref, and those without one that continue them, are
/// one runway. A way tagged runway=displaced_threshold is a stretch at an end on which aircraft may not land, and gives
/// the displacement of that end.
std::vector<DrawnRunway> runwaysFromWays(const Table &table, const Projector &projector, Findings &findings);

} // namespace airportrisk
