#include "algorithms/layers/footprints.h"

#include "algorithms/layers/geometry.h"

namespace airportrisk {

std::optional<Footprint> footprintOf(const Row &row, const Projector &projector) {
    const QgsGeometry geometry = projector.geometryOf(row, {compat::pointGeometry, compat::polygonGeometry});
    if (geometry.isNull())
        return {};
    return geometry.type() == compat::pointGeometry ? Footprint{verticesOf(geometry), {}}
                                                    : Footprint{{}, polygonsOf(geometry)};
}

} // namespace airportrisk
