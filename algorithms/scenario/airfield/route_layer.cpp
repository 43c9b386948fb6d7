#include "algorithms/scenario/airfield/route_layer.h"

#include "algorithms/text.h"

namespace airportrisk {

LayerLayout placeLayout(compat::Wkb type, const QgsCoordinateReferenceSystem &crs, LayerRole role) {
    return LayerLayout{{}, type, crs, role}
        .text("airport", tr("Airport"))
        .text("runway", tr("Runway direction or helipad"))
        .word("phase", tr("Phase"));
}

LayerLayout routeLayout(const QgsCoordinateReferenceSystem &crs) {
    return placeLayout(compat::Wkb::CompoundCurve, crs, LayerRole::Routes)
        .text("route", tr("Route"))
        .real("length_m", tr("Length (m)"));
}

QVector<QVariant> routeAttributes(const QString &airport, const Scenario &scenario, const Route &route) {
    return {airport, asText(scenario.places[route.place].name), asText(nameOf(route.phase)), asText(route.name),
            lengthOf(route.path)};
}

} // namespace airportrisk
