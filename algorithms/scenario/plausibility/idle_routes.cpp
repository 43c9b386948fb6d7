#include "algorithms/scenario/plausibility/idle_routes.h"

#include "algorithms/scenario/names.h"

namespace airportrisk {

void checkRoutesAreFlown(const LoadedScenario &loaded, Findings &findings) {
    const Scenario &scenario = loaded.scenario;
    if (!loaded.tables.routes)
        return;
    std::set<int> flown;
    bool usesCentreLine = false;
    for (const Traffic &row : scenario.traffic) {
        if (row.route >= 0)
            flown.insert(row.route);
        else if (scenario.categoryOf(row).kind != AircraftKind::Helicopter)
            usesCentreLine = true;
    }
    QStringList idle;
    for (int index = 0; index < static_cast<int>(scenario.routes.size()); ++index) {
        const Route &route = scenario.routes[index];
        if (flown.count(index) == 0)
            idle << QStringLiteral("%1 (%2 %3)")
                        .arg(asText(route.name), asText(scenario.places[route.place].name), labelOf(route.phase));
    }
    if (idle.isEmpty())
        return;
    constexpr int mostListed = 20;
    const QString names = listOfFirst(idle, mostListed);
    if (flown.empty() && usesCentreLine)
        loaded.tables.routes->warn(findings, Gravity::RowsInDoubt,
                                   tr("no traffic flies any of its routes, so all aeroplanes follow the extended "
                                      "centre line. Name the routes in TRAFFIC or in ROUTE_USE: %1.",
                                      names));
    else
        loaded.tables.routes->report(findings, Severity::Note, tr("no traffic flies these routes: %1.", names));
}

} // namespace airportrisk
