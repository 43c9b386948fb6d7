#pragma once

#include "algorithms/scenario/schema/choices.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

namespace fields {
inline constexpr Field trafficPeriod{"period", "period dden timeofday | periode dagdeel etmaalperiode"};
inline constexpr Field weatherYear{"meteo_year", "meteoyear weatheryear dmyear | meteojaar weerjaar"};
inline constexpr Field origin{"adep", "adep origin departureairport airportofdeparture depairport estdepartureairport "
                                      "| herkomst vertrekluchthaven luchthavenvanvertrek"};
inline constexpr Field destination{"ades", "ades destination arrivalairport destinationairport airportofdestination "
                                           "arrairport estarrivalairport | bestemming aankomstluchthaven"};
inline constexpr Field trafficYear{
    "year",
    "year operatingyear calendaryear forecastyear | jaar jaartal gebruiksjaar kalenderjaar zichtjaar prognosejaar"};
} // namespace fields

inline InputTable trafficTable() {
    return {
        "traffic",
        tr("Traffic"),
        tr("The movements of a year, per runway direction or helipad, phase and kind of aircraft. Without a movements "
           "column, each row is one movement."),
        {InputColumn(fields::scenario, tr("Scenario"),
                     "The scenario that the row belongs to. A row without one serves all.")
             .withSuggestions(),
         InputColumn(fields::place, tr("Runway direction or helipad"),
                     "The direction that is flown, such as `06`, or a helipad. A row without one is [spread over the "
                     "runway use](shares.md).")
             .usual()
             .absentIfEmpty()
             .listedIn(directionsLookup()),
         InputColumn(fields::phase, tr("Phase"),
                     "Whether these are take-offs or landings. A row without one is half of each.")
             .usual()
             .absentIfEmpty()
             .oneOf(phaseChoices()),
         InputColumn(fields::route, tr("Route"),
                     "The route that is flown. Without one, aeroplanes are [spread over the route use](shares.md), or "
                     "else follow the extended centre line.")
             .listedIn(routesOfRowLookup()),
         InputColumn(fields::aircraft, tr("Aircraft type"),
                     "The ICAO type, such as `B738`. It can [supply](aircraft.md) the category and the MTOW.")
             .withSuggestions()
             .orAnother(),
         InputColumn(fields::category, tr("Category"),
                     "The regulation's category (2.6), which decides the accident rates.")
             .oneOf(categoryChoices()),
         InputColumn(fields::mtow, tr("MTOW (kg)"),
                     "The maximum take-off weight in kg. Name the column `mtow_t` for tonnes.")
             .orAnother(),
         InputColumn(fields::trafficPeriod, tr("Period"),
                     "When the movements take place. Societal risk uses it, and so can the [shares](shares.md).")
             .oneOf({{tr("Day"), "day"}, {tr("Night"), "night"}}),
         InputColumn(fields::movements, tr("Movements per year"), "The number of take-offs or landings in a year.")
             .requiredInForm()
             .orAnother(),
         InputColumn(fields::cargo, tr("Cargo flight"), "Whether these are [cargo flights](aircraft.md#cargo).")
             .oneOf(yesOrNo())
             .absentIfEmpty(),
         InputColumn(fields::date, tr("Date"), "The day of the movements, for figures by quarter and for forecasts.")
             .storedAs(InputColumn::Date)
             .absentIfEmpty(),
         InputColumn(fields::trafficYear, tr("Year"),
                     "The year of the movements, in a table that holds several. `YEAR` picks one.")
             .storedAs(InputColumn::Integer)
             .absentIfEmpty(),
         InputColumn(
             fields::weatherYear, tr("Weather year"),
             "In a table that has a whole year's traffic for the weather of each of several years. Their mean counts.")
             .storedAs(InputColumn::Integer)
             .absentIfEmpty(),
         foreignColumn(fields::origin,
                       "In a [list of flights](shares.md#lists-of-flights) without a phase: the airport of departure."),
         foreignColumn(fields::destination, "In such a list: the airport of destination.")},
        {},
        [](const LayerTraits &layer) {
            return !layer.isOtherResult &&
                   (layer.has(fields::category) || layer.has(fields::mtow) || layer.has(fields::aircraft));
        },
        &fields::date,
        {{&fields::origin, &fields::destination},
         {&fields::phase, &fields::aircraft},
         {&fields::phase, &fields::mtow},
         {&fields::movements, &fields::aircraft},
         {&fields::movements, &fields::mtow}}};
}

namespace fields {
inline constexpr Field typeGeneration{"generation", "generation | generatie"};
inline constexpr Field icaoDescription{"class", "class description"};
inline constexpr Field aircraftGroup{"ac_group", "acgroup"};
inline constexpr Field categorySource{"src_cat", "srccat"};
inline constexpr Field mtowSource{"src_mtow", "srcmtow"};
} // namespace fields

inline InputTable aircraftTable() {
    return {
        "aircraft",
        tr("Aircraft types"),
        tr("Fills in the category and MTOW that a traffic row leaves empty."),
        {InputColumn(fields::aircraft, tr("ICAO type"), "The type, as the traffic names it.")
             .required()
             .withSuggestions(),
         InputColumn(fields::category, tr("Category"), "The regulation's category (2.6).").oneOf(categoryChoices()),
         InputColumn(fields::mtow, tr("MTOW (kg)"),
                     "The maximum take-off weight in kg. Name the column `mtow_t` for tonnes."),
         InputColumn(
             fields::typeGeneration, tr("Generation"),
             "The generation of a heavy aeroplane. It gives the category where a type flies both cargo and passengers.")
             .storedAs(InputColumn::Integer)
             .oneOf({{"1", "1"}, {"2", "2"}, {"3", "3"}}),
         foreignColumn(fields::icaoDescription,
                       "The description of ICAO Doc 8643, such as `H2T`, which tells a helicopter's category."),
         foreignColumn(fields::aircraftGroup, "The group of Open-ALAQS, which tells business jets and helicopters."),
         foreignColumn(fields::categorySource, "In a copy of the built-in list: where the category came from."),
         foreignColumn(fields::mtowSource, "In a copy of the built-in list: where the MTOW came from.")},
        {},
        [](const LayerTraits &layer) {
            const bool isTraffic = layer.has(fields::phase) || layer.has(fields::movements);
            return !layer.isOtherResult && !isTraffic && (layer.has(fields::category) || layer.has(fields::mtow));
        }};
}

namespace fields {
inline constexpr Field shareSource{"source", "source"};
inline constexpr Field windMeanShare{"mean_share", "meanshare", Quantity::Percent, {0, 100}};
inline constexpr Field windHighestShare{"max_share", "maxshare", Quantity::Percent, {0, 100}};
inline constexpr Field windHighestYear{"max_year", "maxyear"};
} // namespace fields

inline InputTable meteoTable() {
    return {"meteo",
            tr("Meteo surcharge per runway"),
            tr("Spreads the meteo surcharge over the runway directions and helipads, in the place of one percentage "
               "for the "
               "whole airport."),
            {InputColumn(fields::place, tr("Runway direction or helipad"), "A direction or helipad that has traffic.")
                 .required()
                 .listedIn(directionsLookup()),
             InputColumn(fields::surcharge, tr("Surcharge (% of all movements)"),
                         "The extra movements there, in percent of all the airport's movements.")
                 .required(),
             foreignColumn(fields::windMeanShare, "The direction's mean share of the use, for a study's report."),
             foreignColumn(fields::windHighestShare, "Its highest share in any year."),
             foreignColumn(fields::windHighestYear, "The year of that share."),
             foreignColumn(fields::shareSource, "A sentence on the wind data that the shares come from.")}};
}

namespace fields {
inline constexpr Field mostMovements{
    "max_movements", "maxmovements movements | maxbewegingen bewegingen", Quantity::PerYear, {0, 1e9}};
inline constexpr Field mostRiskMass{
    "max_risk_mass", "maxriskmass riskmass | maxrisicomassa risicomassa", Quantity::Tonnes, {0, 1e9}};
} // namespace fields

inline InputTable runwayLimitTable() {
    return {"limits",
            tr("Limits per runway"),
            tr("Further conditions: the most movements or risk mass of a runway, or both."),
            {InputColumn(fields::place, tr("Runway"), "A runway (`06/24`), one direction or a helipad.").required(),
             InputColumn(fields::mostMovements, tr("Most movements"), "The most movements in a year."),
             InputColumn(fields::mostRiskMass, tr("Most risk mass (t)"), "The most risk mass in a year, in tonnes.")},
            {},
            neverLikely};
}

} // namespace airportrisk
