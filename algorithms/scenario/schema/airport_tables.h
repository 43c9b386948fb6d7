#pragma once

#include "algorithms/scenario/schema/choices.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

namespace fields {
inline constexpr Field airportName{"airport", "airport name | luchthaven naam"};
inline constexpr Field ownName{"name", "name | naam"};
} // namespace fields

inline InputColumn airportClassColumn() {
    return InputColumn(fields::airportClass, tr("Airport class"),
                       "1 for Maastricht, Eelde, Lelystad, Rotterdam and Twente; 0 for any other airport.")
        .storedAs(InputColumn::Integer)
        .oneOf(airportClassChoices());
}

inline InputTable airportTable() {
    return {"airport",
            tr("Airport"),
            tr("One row with the name and the class."),
            {InputColumn(fields::airportName, tr("Name"), "The name that the results get.").required(),
             airportClassColumn().requiredInForm()}};
}

inline InputTable airportSettingsTable() {
    return {"airports",
            tr("Settings per airport"),
            tr("A row per airport. What it leaves out comes from the parameters below."),
            {InputColumn(fields::airport, tr("Airport"), "The airport, as the other tables name it.").required(),
             airportClassColumn(),
             InputColumn(fields::surcharge, tr("Meteo surcharge (%)"), "The airport's meteo surcharge, in percent.")},
            {},
            neverLikely};
}

inline InputTable airportAreaTable() {
    return {"airport_area",
            tr("Airport's own area"),
            tr("Polygons. An airport needs a full decree if its 1e-6 contour leaves them (art. 5)."),
            {InputColumn(fields::ownName, tr("Name"), "A name for your own use.").notRead()},
            {{compat::polygonSource}, Schema::WithGeometry, compat::Wkb::MultiPolygon, LayerRole::AirportArea},
            [](const LayerTraits &layer) { return layer.origin.has(LayerRole::AirportArea); }};
}

namespace fields {
/// The columns that OurAirports has for each end of a runway.
struct EndFields {
    Field ident, latitude, longitude, displacement;
};

inline constexpr EndFields lowEnd{{"le_ident", "leident"},
                                  {"le_latitude_deg", "lelatitude", Quantity::Degrees, {-90, 90}},
                                  {"le_longitude_deg", "lelongitude", Quantity::Degrees, {-180, 180}},
                                  {"le_displaced_threshold_ft", "ledisplacedthreshold", Quantity::Metres, {0, 1e4}}};
inline constexpr EndFields highEnd{{"he_ident", "heident"},
                                   {"he_latitude_deg", "helatitude", Quantity::Degrees, {-90, 90}},
                                   {"he_longitude_deg", "helongitude", Quantity::Degrees, {-180, 180}},
                                   {"he_displaced_threshold_ft", "hedisplacedthreshold", Quantity::Metres, {0, 1e4}}};
inline constexpr Field isClosedField{"closed", "closed"};
inline constexpr Field listedLength{"length_ft", "length", Quantity::Metres, {0, 1e5}};
} // namespace fields

inline InputTable ourAirportsTable() {
    InputTable table{"ourairports",
                     tr("OurAirports runways.csv"),
                     tr("The file as OurAirports publishes it, or some of its rows."),
                     {foreignColumn(fields::airport, "The airport's code.").required(),
                      foreignColumn(fields::isClosedField, "1 for a runway that is closed.").required()}};
    for (const fields::EndFields *end : {&fields::lowEnd, &fields::highEnd})
        table.columns.insert(
            table.columns.end(),
            {foreignColumn(end->ident, "The designator of this end.").required(),
             foreignColumn(end->latitude, "Its latitude.").required(),
             foreignColumn(end->longitude, "Its longitude.").required(),
             foreignColumn(end->displacement, "The displacement of its threshold. The range is in metres.")
                 .required()});
    table.columns.push_back(
        foreignColumn(fields::listedLength, "The length that the two ends are held against. The range is in metres."));
    return table;
}

} // namespace airportrisk
