#pragma once

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

namespace fields {
inline constexpr Field accidentType{"type", "accidenttype type accident | ongevaltype ongevalstype"};
inline constexpr Field accidentX{"x", "x", Quantity::Metres, {-1e6, 1e6}};
inline constexpr Field accidentY{"y", "y", Quantity::Metres, {-1e6, 1e6}};
} // namespace fields

inline InputTable accidentLocationTable() {
    return {"accident_locations",
            tr("Accidents"),
            tr("A row per accident: type (take-off overshoot, take-off overrun, landing undershoot or landing "
               "overrun), x in metres away from the runway, and y in metres beside its axis."),
            {InputColumn(fields::accidentType, tr("Type"), "The kind of accident.").required(),
             InputColumn(fields::accidentX, tr("Along the axis (m)"), "Metres away from the runway.").required(),
             InputColumn(fields::accidentY, tr("Beside the axis (m)"), "Metres beside its axis.").required()}};
}

namespace fields {
inline constexpr Range possibleToll{0, 1e6};
inline constexpr Field deathToll{"deaths", "deaths fatalities | doden dodelijkeslachtoffers slachtoffers",
                                 Quantity::Number, possibleToll};
inline constexpr Field peoplePresent{"present", "present | aanwezigen aanwezig", Quantity::Number, possibleToll};
inline constexpr Field peopleInjured{"injured", "injured injuries | gewonden", Quantity::Number, possibleToll};
inline constexpr Field consequenceArea{
    "area_m2", "area | ongevalgevolggebied oppervlak oppervlakte", Quantity::SquareMetres, {0, 1e8}};
inline constexpr Field outlierMark{"outlier", "outlier | uitbijter afwijkend"};
} // namespace fields

inline InputTable accidentConsequenceTable() {
    return {"accident_consequences",
            tr("Accidents"),
            tr("A row per accident, with the deaths and the people present, or the MTOW and the area, or both."),
            {InputColumn(fields::deathToll, tr("Deaths"), "The people killed on the ground."),
             InputColumn(fields::peoplePresent, tr("People present"), "The people who were in the consequence area."),
             InputColumn(fields::peopleInjured, tr("Injured"), "The people injured, for the lethality's upper bound."),
             InputColumn(fields::mtow, tr("MTOW (kg)"),
                         "The maximum take-off weight in kg. Name the column `mtow_t` for tonnes."),
             InputColumn(fields::consequenceArea, tr("Consequence area (m²)"), "The consequence area in m²."),
             InputColumn(fields::outlierMark, tr("Outlier"), "1 for an accident that is left out of the results.")}};
}

} // namespace airportrisk
