#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/geometry/path.h"

namespace airportrisk {

/// A runway as its rows give it, before it is checked.
struct DrawnRunway {
    Row row; ///< the first that names it
    const Field *name;
    QString designators;
    std::optional<Segment> axis = {}; ///< nothing if the fault has been reported
    std::vector<Point> vertices = {};
    double displacedAtStart = 0;
    double displacedAtEnd = 0;
};

/// One row as one runway.
DrawnRunway drawnRunwayOf(const Row &row, const Field &name, const Projector &projector);

/// OpenStreetMap's ways. Those with one ref, and those without one that continue them, are one runway; a way tagged
/// runway=displaced_threshold gives the displacement of its end.
std::vector<DrawnRunway> runwaysFromWays(const Table &table, const Projector &projector, Findings &findings);

} // namespace airportrisk
