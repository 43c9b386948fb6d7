#include "algorithms/decision/stylizing.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/tables/values/words.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

namespace {

class StylizeContoursAlgorithm final : public AlgorithmOf<StylizeContoursAlgorithm> {
    Description describe() const override {
        return {"stylizecontours", Group::Decision, tr("Stylise contours"),
                tr("Stylises contours by the rules of chapter 6. Those of 1e-5 and 1e-6 become the restriction zones.\n"
                   "The result is a proposal. Chapter 6 gives no formula, and leaves the final line to the competent "
                   "authority.\n"
                   "Apart from the recorded cuts, a zone always covers its contour (rule 9), and a higher zone stays "
                   "inside a lower one.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::contours, contourTable());
        declareRunways(add).optional();
        declareRoutes(add).optional();
        declareHelipads(add);
        declareStylizeRules(add);
        add.input(param::buildings, buildingTable(), tr("Vulnerable buildings (rule 6)"),
                  tr("Points or polygons, present or planned. No cut may lose one that the cut at 60 m would keep. If "
                     "the layer has uses, only dwellings, vulnerable and less vulnerable buildings count."))
            .notPreselected()
            .optional();
        declareMoreBuildings(add).advanced();
        declareBuildingDate(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Stylised contours"),
                        tr("One multipolygon per level, with the fields of the contours. Only 1e-5 and 1e-6 are "
                           "restriction zones."),
                        compat::polygonSource);
        add.layerOutput(param::changes, tr("Pieces removed and added"),
                        tr("Every piece with its rule and area, and those that were kept for a building."),
                        compat::polygonSource)
            .optional();
    }

    /// Makes `settings` pick the scenario that the contours name, because the runways and routes must be those that
    /// they were calculated with. It warns if SCENARIO picks another.
    static void followScenario(const QString &ofContours, const InputTables &tables, ScenarioSettings &settings,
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
            findings.warn(
                tr("The contours are of the scenario %1, but SCENARIO is '%2'.", name, settings.scenario.name));
        }
        settings.scenario.mayBeUnknown = nameKey(name) == nameKey(settings.scenario.name);
    }

    void execute(Run &run) const override {
        Table table = run.table(param::contours, contourTable().schema());
        ScenarioSettings settings = readSettings(run);
        settings.airport = narrowToAirport(table, settings.airport, run.findings);
        const QString scenario = narrowResultToScenario(table, settings.scenario, run.findings);
        const InputTables tables = readInputTables(run);
        followScenario(scenario, tables, settings, run.findings);
        const LoadedScenario loaded = readScenario(tables, settings, run.findings, run.progress);
        const std::vector<Contour> contours = readContours(table, loaded.workingCrs, run.findings);
        std::optional<BuildingStock> buildings;
        if (run.has(param::buildings))
            buildings =
                readBuildings(run, loaded.airport, loaded.workingCrs, boxAround(contours), run.progress.part(0, 0.1));
        const StylizeRules rules = readStylizeRules(run, loaded.workingCrs);
        run.finishReading();
        const auto lacksSurcharge = [](const Contour &one) {
            return one.level == demolitionLevel && one.allowance == Allowance::None;
        };
        if (table.has(fields::contourMeteo) && std::any_of(contours.begin(), contours.end(), lacksSurcharge))
            table.report(run.findings, Severity::Warning,
                         tr("its 1e-5 contour has no meteo surcharge. A demolition zone needs that (2.7), unless this "
                            "is an envelope of weather years."));
        const Shape lowest(contours.back().polygons);
        if (const Airfield airfield(loaded.scenario, lowest);
            !lowest.isEmpty() && !airfield.startsAtRunway(lowest) && !airfield.holdsHelipad(lowest))
            run.findings.warn(
                tr("No contour starts at one of the runways or helipads. Check that the layers belong together."));

        const std::vector<StylizedZone> zones =
            stylizeAndReport(contours, loaded.scenario, rules, buildings, run.findings, run.progress.part(0.1, 0.95));
        run.outputs.setAirportScenario({loaded.airport, scenario.isEmpty() ? loaded.scenarioName : scenario});
        writeZones(run.outputs, param::output, run.outputs.airportScenario(), loaded.workingCrs.crs, zones);
        if (run.outputs.wants(param::changes))
            writeZoneChanges(run.outputs, param::changes, loaded.airport, loaded.workingCrs.crs, zones);
    }
};

const Registration<StylizeContoursAlgorithm> stylizeContoursRegistration;

} // namespace
} // namespace airportrisk
