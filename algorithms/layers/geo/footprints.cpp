#include "algorithms/layers/geo/footprints.h"

#include "algorithms/layers/geo/geometry.h"

namespace airportrisk {

std::optional<Footprint> footprintOf(const Row &row, const Projector &projector) {
    const QgsGeometry geometry = projector.geometryOf(row, {compat::pointGeometry, compat::polygonGeometry});
    if (geometry.isNull())
        return {};
    if (geometry.type() == compat::pointGeometry)
        return Footprint{verticesOf(geometry), {}};
    return Footprint{{}, polygonsOf(geometry)};
}

QgsGeometry toGeometry(const Footprint &footprint, bool asPolygon) {
    std::vector<Polygon> polygons = footprint.polygons;
    QgsMultiPointXY points;
    for (const Point at : footprint.points) {
        if (asPolygon)
            polygons.push_back(
                {{at + Point{-1, -1}, at + Point{1, -1}, at + Point{1, 1}, at + Point{-1, 1}, at + Point{-1, -1}}});
        points << QgsPointXY(at.x, at.y);
    }
    if (asPolygon)
        return toGeometry(polygons);
    if (!polygons.empty())
        points << toGeometry(polygons).pointOnSurface().asPoint();
    return QgsGeometry::fromMultiPointXY(points);
}

} // namespace airportrisk
