#include "algorithms/decision/area_changes.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/shared/area_units.h"
#include "engine/zones/comparison.h"

namespace airportrisk {

std::vector<AreaChange> areaChanges(const std::vector<Contour> &contours, const std::vector<Contour> &reference,
                                    const Progress &progress) {
    std::vector<AreaChange> changes;
    for (std::size_t index = 0; index < contours.size(); ++index) {
        progress.throwIfCancelled();
        const Contour &now = contours[index];
        const Contour &before = reference[index];
        changes.push_back({now.area(), before.area(), partOutside(now, before), partOutside(before, now)});
    }
    return changes;
}

void writeAreaChanges(Outputs &outputs, ParameterName name, const QgsCoordinateReferenceSystem &crs,
                      const std::vector<AreaChange> &changes) {
    LayerWriter &layer = outputs.layer(name, LayerLayout{{}, compat::Wkb::MultiPolygon, crs, LayerRole::AreaChanges}
                                                 .real("level", tr("Risk level (per year)"))
                                                 .word("change", tr("Change"))
                                                 .real("area_km2", tr("Area (km²)")));
    for (const AreaChange &change : changes)
        for (const auto &[kind, part] : {std::pair("gained", &change.gained), std::pair("lost", &change.lost)})
            if (!part->polygons.empty())
                layer.add({part->level, asText(kind), inSquareKilometres(part->area())}, toGeometry(part->polygons));
}

} // namespace airportrisk
