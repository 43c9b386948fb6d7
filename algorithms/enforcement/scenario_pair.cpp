#include "algorithms/enforcement/scenario_pair.h"

#include "algorithms/scenario/names.h"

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

} // namespace

namespace param {
constexpr ParameterName referenceTraffic{"REFERENCE_TRAFFIC"};
} // namespace param

void declareReferenceTraffic(Declarations &add) {
    add.table(param::referenceTraffic, tr("Reference traffic"),
              tr("The scenario that the decree rests on, with the same columns as the traffic."));
}

ScenarioPair readScenarioPair(Run &run, InputTables tables, bool needsGeometry, const TrafficListener &listener) {
    ScenarioSettings settings = readSettings(run);
    settings.needsGeometry = needsGeometry;
    ScenarioPair pair;
    pair.actual = readScenario(tables, settings, run.findings, run.progress, listener);
    tables.traffic = run.table(param::referenceTraffic, trafficSchema());
    settings.airport = settings.airport.isEmpty() ? pair.actual.airport : settings.airport;
    pair.reference = readScenario(tables, settings, run.findings, run.progress);
    // Without geometry each table spells a helipad its own way.
    for (Place &place : pair.actual.scenario.places)
        for (const Place &other : pair.reference.scenario.places)
            if (nameKey(asText(place.name)) == nameKey(asText(other.name)))
                place = other;
    if (isSameTraffic(pair.actual.scenario, pair.reference.scenario))
        run.findings.warn(tr("TRAFFIC and REFERENCE_TRAFFIC hold the same traffic, which always passes. Check that the "
                             "right layers are chosen."));
    run.outputs.setSubject(pair.actual.airport);
    return pair;
}

} // namespace airportrisk
