#pragma once

#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/traffic_tables.h"

namespace airportrisk {

namespace fields {
inline constexpr Field shareYear{"year", "year meteoyear weatheryear | jaar meteojaar weerjaar"};
/// The column scenario of a table of shares, once the rows of one scenario have been picked for good.
inline constexpr Field pickedScenario{"scenario", ""};
} // namespace fields

/// Adds the columns that both tables of shares have to say which traffic a group of rows is for.
inline std::vector<InputColumn> withConditions(std::vector<InputColumn> columns) {
    columns.insert(columns.begin(),
                   InputColumn(fields::scenario, tr("Scenario"), "If filled, the row is for this scenario only.")
                       .withSuggestions());
    columns.push_back(
        InputColumn(fields::category, tr("Only for category"), "If filled, the row is for this category only.")
            .oneOf(categoryChoices()));
    columns.push_back(
        InputColumn(fields::trafficPeriod, tr("Only for period"), "If filled, the row is for this period only.")
            .oneOf({{tr("Day"), "day"}, {tr("Night"), "night"}}));
    return columns;
}

inline InputTable runwayUseTable() {
    std::vector<InputColumn> columns = withConditions(
        {InputColumn(fields::place, tr("Runway direction or helipad"), "A direction, such as `06`, or a helipad.")
             .required()
             .listedIn(directionsLookup()),
         InputColumn(fields::share, tr("Share (%)"), "Its share in percent. The shares of one group sum to 100.")
             .required(),
         InputColumn(fields::phase, tr("Only for phase"), "If filled, the row is for take-offs or for landings only.")
             .oneOf(phaseChoices())});
    columns.push_back(InputColumn(fields::shareYear, tr("Weather year"),
                                  "The year whose weather gives this use. The mean of the years counts.")
                          .storedAs(InputColumn::Integer));
    columns.emplace_back(fields::shareSource, tr("Source"), "Where the figures come from, for the report.");
    return {"runway_use",
            tr("Runway use"),
            tr("A percentage per runway direction. It spreads the traffic rows that name no runway."),
            columns,
            {},
            [](const LayerTraits &layer) {
                return !layer.isOtherResult && !layer.has(fields::route) && !layer.has(fields::movements) &&
                       !layer.has(fields::sectorFrom);
            }};
}

inline InputTable routeUseTable() {
    return {
        "route_use",
        tr("Route use"),
        tr("A percentage per route of a runway direction and phase. It spreads the traffic rows that name no route."),
        withConditions(
            {InputColumn(fields::place, tr("Runway direction"), "The direction that is flown, such as `06`.")
                 .required()
                 .listedIn(directionsLookup()),
             InputColumn(fields::phase, tr("Phase"), "Whether these are take-offs or landings.")
                 .required()
                 .oneOf(phaseChoices()),
             InputColumn(fields::route, tr("Route"), "The route. Leave it empty for the extended centre line.")
                 .usual()
                 .listedIn(routesOfRowLookup()),
             InputColumn(fields::share, tr("Share (%)"), "Its share in percent. The shares of one group sum to 100.")
                 .required()}),
        {},
        [](const LayerTraits &layer) { return !layer.isOtherResult && !layer.has(fields::movements); }};
}

} // namespace airportrisk
