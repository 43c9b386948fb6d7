#pragma once

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

namespace fields {
inline constexpr Field contourLevel{"level", "level | contourwaarde niveau", Quantity::Number, {1e-12, 1}};
inline constexpr Field contourMeteo{"meteo", "meteo"};
inline constexpr Field contourEnvelope{"envelope", "envelope"};
inline constexpr Field changeKind{"change", "change"};
} // namespace fields

inline InputColumn levelColumn() {
    return InputColumn(fields::contourLevel, tr("Level"), "The risk per year, such as `1e-6`.").required();
}

inline InputTable contourTable() {
    return {"contours",
            tr("Risk contours"),
            tr("Polygons, as the calculations write them."),
            {levelColumn(),
             InputColumn(fields::contourMeteo, tr("With meteo surcharge"),
                         "Whether the contour includes the meteo surcharge."),
             InputColumn(fields::contourEnvelope, tr("Envelope of weather years"),
                         "Whether the contour is the [envelope of weather years](contours.md#weather-years).")},
            {{compat::polygonSource}, Schema::WithGeometry},
            [](const LayerTraits &layer) {
                // The contours of the first release have no metadata, but do have a label.
                return layer.isUsersOwn() ? layer.fieldNames.contains(QLatin1String("label"), Qt::CaseInsensitive)
                                          : layer.origin.has(LayerRole::Contours);
            }};
}

inline InputTable zoneTable() {
    const InputTable contours = contourTable();
    return {"zones",
            tr("Decreed zones"),
            tr("Polygons, as 'Stylise contours' writes them."),
            contours.columns,
            contours.geometry,
            [](const LayerTraits &layer) { return layer.origin.has(LayerRole::Zones); }};
}

inline InputTable zoneChangeTable() {
    return {"cuts",
            tr("Pieces cut from the zones"),
            tr("The CHANGES layer that 'Stylise contours' made with these zones. What was cut by law is then no "
               "exceedance."),
            {levelColumn(),
             InputColumn(fields::changeKind, tr("Change"), "What became of the piece: `removed`, `added` or `kept`.")
                 .required()},
            {{compat::polygonSource}, Schema::WithGeometry},
            [](const LayerTraits &layer) { return layer.origin.has(LayerRole::ZoneChanges); }};
}

inline InputTable boundaryTable() {
    return {"boundaries",
            tr("Boundaries to extend to (rule 6)"),
            tr("Polygons such as parcels, or lines such as roads."),
            {},
            {{compat::polygonSource, compat::lineSource}, Schema::WithGeometry},
            neverLikely};
}

inline InputTable calibrationPointTable() {
    return {"calibration",
            tr("Calibration points"),
            tr("For the hybrid method: a point per runway end. An end without one gets a point on its contour, halfway "
               "along "
               "the zone."),
            {InputColumn(fields::place, tr("Runway end"), "The end that the point belongs to.").required()},
            {{compat::pointSource}, Schema::WithGeometry},
            neverLikely};
}

} // namespace airportrisk
