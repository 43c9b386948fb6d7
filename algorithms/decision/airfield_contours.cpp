#include "algorithms/decision/airfield_contours.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/tables/values/words.h"
#include "engine/zones/airfield.h"

namespace airportrisk {
namespace {

/// Makes `settings` pick the scenario that the contours name, because the runways and routes must be those that
/// they were calculated with. It warns if SCENARIO picks another.
void followScenario(const QString &ofContours, const InputTables &tables, ScenarioSettings &settings,
                    Findings &findings) {
    const QString name = ofContours.section(QChar(0x00D7), 0, 0).trimmed(); // a growth factor follows after ×
    const std::vector<const Table *> given = tables.given();
    const auto namesNoScenario = [](const Table *table) { return namesIn(*table, fields::scenario).isEmpty(); };
    const bool isEnvelopeOfSeveral = name.contains(QLatin1String(" + "));
    if (std::all_of(given.begin(), given.end(), namesNoScenario)) {
        if (!ofContours.isEmpty())
            settings.scenario.name.clear();
    } else if (settings.scenario.name.isEmpty() && !isEnvelopeOfSeveral) {
        settings.scenario.name = name;
    } else if (!name.isEmpty() && nameKey(name) != nameKey(settings.scenario.name)) {
        findings.warn(tr("The contours are of the scenario %1, but SCENARIO is '%2'.", name, settings.scenario.name));
    }
    settings.scenario.mayBeUnknown = nameKey(name) == nameKey(settings.scenario.name);
}

} // namespace

void declareProtectedBuildings(Declarations &add) {
    add.input(param::buildings, buildingTable(), tr("Vulnerable buildings (rule 6)"),
              tr("Points or polygons, present or planned. No cut may lose one that the cut at 60 m would keep. If "
                 "the layer has uses, only dwellings, vulnerable and less vulnerable buildings count."))
        .notPreselected()
        .optional();
    declareMoreBuildings(add).advanced();
    declareBuildingDate(add);
}

AirfieldContours readAirfieldContours(Run &run) {
    Table table = run.table(param::contours, contourTable().schema());
    ScenarioSettings settings = readSettings(run);
    settings.airport = narrowToAirport(table, settings.airport, run.findings);
    const QString scenario = narrowResultToScenario(table, settings.scenario, run.findings);
    const InputTables tables = readInputTables(run);
    followScenario(scenario, tables, settings, run.findings);
    LoadedScenario loaded = readScenario(tables, settings, run.findings, run.progress);
    std::vector<Contour> contours = readContours(table, loaded.workingCrs, run.findings);
    AirportScenario names{loaded.airport, scenario.isEmpty() ? loaded.scenarioName : scenario};
    return {std::move(table), std::move(loaded), std::move(contours), std::move(names)};
}

std::optional<BuildingStock> AirfieldContours::buildingsOf(Run &run, const Progress &progress) const {
    if (!run.has(param::buildings))
        return {};
    return readBuildings(run, loaded.airport, loaded.workingCrs, boxAround(contours), progress);
}

void AirfieldContours::warnIfUnfit(Findings &findings) const {
    const auto lacksSurcharge = [](const Contour &one) {
        return one.level == demolitionLevel && one.allowance == Allowance::None;
    };
    if (table.has(fields::contourMeteo) && std::any_of(contours.begin(), contours.end(), lacksSurcharge))
        table.report(findings, Severity::Warning,
                     tr("its 1e-5 contour has no meteo surcharge. A demolition zone needs that (2.7), unless this "
                        "is an envelope of weather years."));
    const Shape lowest(contours.back().polygons);
    if (const Airfield airfield(loaded.scenario, lowest);
        !lowest.isEmpty() && !airfield.startsAtRunway(lowest) && !airfield.holdsHelipad(lowest))
        findings.warn(
            tr("No contour starts at one of the runways or helipads. Check that the layers belong together."));
}

} // namespace airportrisk
