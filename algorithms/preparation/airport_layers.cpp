#include "algorithms/preparation/airport_layers.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/airfield/route_layer.h"

namespace airportrisk {
namespace {

/// How far things without an end are drawn, in metres.
constexpr double drawnAxisLength = 20000;
constexpr double drawnSectorRadius = 1500;

void forEachAnchor(const LoadedScenario &loaded, Anchor (Scenario::*anchorOf)(int, Phase) const,
                   const std::function<void(const Place &, Phase, const Anchor &)> &visit) {
    for (int place = 0; place < static_cast<int>(loaded.scenario.places.size()); ++place)
        if (loaded.placesWithoutGeometry.count(place) == 0)
            for (const Phase phase : bothPhases)
                visit(loaded.scenario.places[place], phase, (loaded.scenario.*anchorOf)(place, phase));
}

Polygon outlineOf(const Sector &sector, const Anchor &anchor) {
    const Point first =
        anchor.point + drawnSectorRadius * rotated(anchor.outward, -(sector.from + sector.width()) * degree);
    Line ring = pointsAlong(
        {Segment::turn(first, leftOf(unit(first - anchor.point)), drawnSectorRadius, sector.width() * degree)}, 50);
    if (sector.width() >= 360)
        ring.pop_back();
    else
        ring.push_back(anchor.point);
    ring.push_back(ring.front());
    return {ring};
}

} // namespace

void writeUsedRoutes(Outputs &outputs, ParameterName name, const LoadedScenario &loaded) {
    const Scenario &scenario = loaded.scenario;
    std::vector<double> onRoutes(scenario.routes.size());
    std::map<std::pair<int, Phase>, double> onAxes;
    for (const Traffic &row : scenario.traffic) {
        if (row.route >= 0)
            onRoutes[row.route] += row.movements;
        else if (scenario.categoryOf(row).kind != AircraftKind::Helicopter &&
                 loaded.placesWithoutGeometry.count(row.place) == 0)
            onAxes[{row.place, row.phase}] += row.movements;
    }
    LayerWriter &layer = outputs.layer(
        name,
        routeLayout(loaded.workingCrs.crs).integer("arcs", tr("Arcs")).real("movements", tr("Movements per year")));
    const auto add = [&](const Route &route, double movements) {
        const auto arcs =
            std::count_if(route.path.begin(), route.path.end(), [](const Segment &segment) { return segment.isArc(); });
        layer.add(routeAttributes(loaded.airport, scenario, route) << static_cast<int>(arcs) << movements,
                  toGeometry(route.path));
    };
    for (std::size_t index = 0; index < onRoutes.size(); ++index)
        add(scenario.routes[index], onRoutes[index]);
    for (const auto &[key, movements] : onAxes) {
        const Anchor anchor = scenario.anchorOf(key.first, key.second);
        add({"",
             key.first,
             key.second,
             {Segment::straight(anchor.point, anchor.point + drawnAxisLength * anchor.outward)}},
            movements);
    }
}

void writeAnchors(Outputs &outputs, ParameterName name, const LoadedScenario &loaded) {
    LayerWriter &layer = outputs.layer(name, placeLayout(compat::Wkb::Point, loaded.workingCrs.crs, LayerRole::Anchors)
                                                 .real("bearing", tr("Bearing in which distances grow (°)")));
    forEachAnchor(loaded, &Scenario::anchorOf, [&](const Place &place, Phase phase, const Anchor &anchor) {
        layer.add({loaded.airport, asText(place.name), asText(nameOf(phase)),
                   place.isHelipad ? QVariant() : bearingOf(anchor.outward)},
                  toGeometry(anchor.point));
    });
}

void writeSectors(Outputs &outputs, ParameterName name, const LoadedScenario &loaded) {
    LayerWriter &layer =
        outputs.layer(name, placeLayout(compat::Wkb::MultiPolygon, loaded.workingCrs.crs, LayerRole::Sectors)
                                .real("from_deg", tr("From (°)"))
                                .real("to_deg", tr("To (°)"))
                                .real("share", tr("Share (%)")));
    forEachAnchor(loaded, &Scenario::helicopterAnchorOf, [&](const Place &place, Phase phase, const Anchor &anchor) {
        for (const Sector &sector : place.sectorsFor(phase))
            layer.add({loaded.airport, asText(place.name), asText(nameOf(phase)), sector.from, sector.to,
                       sector.sharePercent},
                      toGeometry(std::vector<Polygon>{outlineOf(sector, anchor)}));
    });
}

} // namespace airportrisk
