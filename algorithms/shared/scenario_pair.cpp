#include "algorithms/shared/scenario_pair.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"

namespace airportrisk {
namespace {

bool isSameTraffic(const Scenario &one, const Scenario &other) {
    return !one.traffic.empty() &&
           std::equal(one.traffic.begin(), one.traffic.end(), other.traffic.begin(), other.traffic.end(),
                      [&](const Traffic &a, const Traffic &b) {
                          return std::tie(one.places[a.place].name, a.phase, a.route, a.category, a.mtowKg,
                                          a.movements) == std::tie(other.places[b.place].name, b.phase, b.route,
                                                                   b.category, b.mtowKg, b.movements);
                      });
}

/// Whether it is certain that no table names a scenario. One that could not be read in full may do so.
bool lacksScenarios(const InputTables &tables) {
    const std::vector<const Table *> given = tables.given();
    return std::all_of(given.begin(), given.end(), [](const Table *table) {
        return table->isComplete() && namesIn(*table, fields::scenario).isEmpty();
    });
}

/// Gives `actual` the reference's spelling of the places that both have. Without a layer of helipads to go by, each
/// traffic table spells them its own way.
void adoptPlaceNames(Scenario &actual, const Scenario &reference) {
    for (Place &place : actual.places)
        for (const Place &other : reference.places)
            if (nameKey(asText(place.name)) == nameKey(asText(other.name)))
                place = other;
}

} // namespace

void declareReference(Declarations &add, bool isNeeded) {
    add.text(param::referenceScenario, tr("Reference scenario"),
             tr("Picks the reference's rows, from the reference traffic or else from the traffic."))
        .optional();
    if (isNeeded)
        add.parameters.back()->metadata().insert(comparesKey, true);
    add.input(param::referenceTraffic, trafficTable(), tr("Reference traffic"),
              tr("The scenario that the decree rests on, with the same columns as the traffic."))
        .notPreselected()
        .optional();
}

bool hasReference(const Run &run) {
    return run.has(param::referenceTraffic) || run.has(param::referenceScenario);
}

LoadedScenario readReference(Run &run, InputTables tables, ScenarioSettings settings, const LoadedScenario &actual) {
    if (!hasReference(run))
        fail(tr("%1 is needed.", either(param::referenceTraffic, param::referenceScenario)));
    if (settings.airport.isEmpty())
        settings.airport = actual.airport;
    settings.growth = 1;
    settings.isReference = true;
    settings.year.mayBeAbsent = true;
    settings.scenario = run.scenario(param::referenceScenario);
    if (!run.has(param::referenceScenario)) { // the runways and routes are then the actual scenario's
        Findings alreadyReported;
        tables = tables.forScenario(run.text(param::scenario), alreadyReported);
        tables.forgetScenarios();
    }
    if (run.has(param::referenceTraffic))
        tables.traffic = readTrafficTable(run, param::referenceTraffic);
    else if (lacksScenarios(tables))
        fail(tr("REFERENCE_SCENARIO has nothing to pick, for no row of TRAFFIC names a scenario. Give it a field "
                "scenario, or give REFERENCE_TRAFFIC."));
    if (!run.has(param::referenceTraffic) && tables.traffic)
        tables.traffic->addPurpose(tr("the reference"));
    return readScenario(tables, settings, run.findings, run.progress);
}

ScenarioPair readScenarioPair(Run &run, const InputTables &tables, Calculation calculation,
                              const TrafficListener &listener) {
    ScenarioSettings settings = readSettings(run, calculation);
    settings.needsGeometry = calculation == Calculation::Risk;
    ScenarioPair pair;
    pair.actual = readActualScenario(run, tables, settings, listener);
    pair.reference = readReference(run, tables, settings, pair.actual);
    if (!settings.needsGeometry)
        adoptPlaceNames(pair.actual.scenario, pair.reference.scenario);
    pair.isSameTraffic = isSameTraffic(pair.actual.scenario, pair.reference.scenario);
    if (pair.isSameTraffic)
        run.findings.warn(tr("TRAFFIC and REFERENCE_TRAFFIC hold the same traffic, which always passes. Check that the "
                             "right layers are chosen."),
                          Gravity::RowsInDoubt);
    run.outputs.setAirportScenario(pair.actual.airportScenario().against(pair.reference.airportScenario()));
    return pair;
}

} // namespace airportrisk
