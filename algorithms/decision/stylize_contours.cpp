#include "algorithms/decision/zone_changes.h"
#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/layers/contour_layer.h"
#include "algorithms/layers/footprints.h"
#include "algorithms/layers/geometry.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/fields.h"
#include "algorithms/scenario/names.h"
#include "algorithms/tables/words.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

namespace param {
constexpr ParameterName tails{"TAILS"};
constexpr ParameterName dropIslands{"DROP_ISLANDS"};
constexpr ParameterName cutCircuits{"CUT_CIRCUITS"};
constexpr ParameterName straighten{"STRAIGHTEN"};
constexpr ParameterName boundaries{"BOUNDARIES"};
constexpr ParameterName boundaryDistance{"BOUNDARY_DISTANCE"};
constexpr ParameterName toothLength{"TOOTH_LENGTH"};
} // namespace param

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
        add.layer(param::contours, tr("Risk contours"),
                  tr("Polygons with the field level, as the calculations write them."), {compat::polygonSource});
        declareRunways(add).optional();
        declareRoutes(add).optional();
        declareHelipads(add);
        add.choice(
            param::tails, tr("Cut tails (rule 4)"),
            tr("A tail is cut straight across, from where it stays narrower than this."),
            {tr("Narrower than 60 m"), tr("Narrower than 2 % of the distance from the runway end"), tr("Do not cut")});
        add.flag(param::dropIslands, tr("Drop narrow islands (rule 5)"),
                 tr("Islands in line with the contour that are nowhere 60 m wide."), true);
        add.flag(param::cutCircuits, tr("Cut circuits (rule 7)"),
                 tr("After the first and before the last turn of 90°. This needs the routes; their optional field "
                    "circuit (yes or no) says which are circuits."),
                 true);
        add.flag(param::straighten, tr("Straighten saw teeth (rule 8)"),
                 tr("With straight lines between their tips, so only outward."), true);
        add.layer(param::boundaries, tr("Boundaries to extend to (rule 6)"),
                  tr("Polygons such as parcels, or lines such as roads."), {compat::polygonSource, compat::lineSource})
            .optional();
        add.layer(param::buildings, tr("Vulnerable buildings (rule 6)"),
                  tr("Points or polygons, present or planned. No cut may lose one that the cut at 60 m would keep."),
                  {compat::pointSource, compat::polygonSource})
            .optional();
        add.number(param::boundaryDistance, tr("Greatest distance to a boundary (m)"),
                   tr("A boundary that lies farther out is not used."), 50, {1, 1000})
            .advanced();
        add.number(param::toothLength, tr("Longest line across saw teeth (m)"),
                   tr("Notches deeper than a quarter of this are left."), 150, {10, 2000})
            .advanced();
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

    static StylizeRules readRules(Run &run, const Plane &plane) {
        StylizeRules rules{static_cast<TailRule>(run.choice(param::tails)),
                           run.flag(param::dropIslands),
                           run.flag(param::cutCircuits),
                           run.flag(param::straighten) ? run.number(param::toothLength) : 0,
                           {},
                           run.number(param::boundaryDistance),
                           {}};
        const Schema geometryOnly{{}, {}, Schema::WithGeometry};
        if (const std::optional<Table> table = run.optionalTable(param::boundaries, geometryOnly)) {
            const Projector projector(*table, plane, run.findings);
            for (const Row &row : table->rows(run.findings)) {
                run.progress.throwIfCancelled();
                const QgsGeometry geometry = projector.geometryOf(row, {compat::polygonGeometry, compat::lineGeometry});
                if (geometry.type() == compat::polygonGeometry)
                    rules.boundaries.parcels.push_back(Shape(polygonsOf(geometry)).repaired());
                for (Line &line : linesOf(geometry))
                    if (line.size() > 1)
                        rules.boundaries.lines.push_back(std::move(line));
            }
        }
        if (run.has(param::buildings)) {
            const Table table = run.scenarioTable(param::buildings, geometryOnly);
            const Projector projector(table, plane, run.findings);
            for (const Row &row : table.rows(run.findings))
                if (const std::optional<Footprint> building = footprintOf(row, projector))
                    rules.vulnerableBuildings.push_back(building->shape());
        }
        return rules;
    }

    static QString nameOfRoute(const Scenario &scenario, const Route &route) {
        return QStringLiteral("%1 (%2, %3)")
            .arg(asText(route.name), asText(scenario.places[route.place].name), labelOf(route.phase).toLower());
    }

    static void reportCircuits(Run &run, const Scenario &scenario) {
        if (std::all_of(scenario.places.begin(), scenario.places.end(),
                        [](const Place &place) { return place.isHelipad; })) {
            run.findings.note(tr("There are no runways, so no tail, island or circuit is cut (rules 4, 5 and 7)."));
            return;
        }
        if (!run.flag(param::cutCircuits))
            return;
        if (scenario.routes.empty()) {
            run.findings.warn(tr("Without ROUTES, no circuit is cut (rule 7)."));
            return;
        }
        QStringList circuits;
        QStringList others;
        for (const Route &route : scenario.routes) {
            if (isCircuit(route, scenario))
                circuits << nameOfRoute(scenario, route);
            else if (!route.isCircuit && turnsBack(route))
                others << nameOfRoute(scenario, route);
            if (isCircuit(route, scenario) && betweenFirstAndLastTurn(route.path).empty())
                run.findings.warn(
                    tr("%1 is marked as a circuit, but has no turn of 90° to cut after.", circuits.back()));
        }
        run.findings.note(
            tr("Routes that count as circuits (rule 7): %1.", circuits.isEmpty() ? tr("none") : asText(circuits)));
        if (!others.isEmpty())
            run.findings.note(tr("These routes turn back but do not return to the runway, and are no circuits unless "
                                 "their field circuit says so: %1.",
                                 others));
    }

    static void reportZones(Run &run, const Scenario &scenario, const std::vector<StylizedZone> &zones) {
        for (const StylizedZone &zone : zones) {
            if (!isLegalLevel(zone.zone.level))
                run.findings.warn(
                    tr("The %1 contour is stylised too, but is no restriction zone: only 1e-5 and 1e-6 are.",
                       zone.zone.level));
            QStringList uncut;
            for (const auto &[route, metres] : zone.uncutCircuits)
                uncut << tr("%1 m of %2", metres, nameOfRoute(scenario, scenario.routes[route]));
            if (!uncut.isEmpty())
                run.findings.warn(tr("At %1, part of a circuit merges with other risk and is not cut (rule 7): %2.",
                                     zone.zone.level, uncut));
        }
    }

    /// The runways and routes must be those that the contours were calculated with.
    static void followScenario(const QString &ofContours, const InputTables &tables, ScenarioSettings &settings,
                               Findings &findings) {
        const QString name = ofContours.section(QChar(0x00D7), 0, 0).trimmed(); // without the growth
        const std::vector<const Table *> given = tables.given();
        if (std::all_of(given.begin(), given.end(),
                        [](const Table *table) { return namesIn(*table, fields::scenario).isEmpty(); })) {
            if (!ofContours.isEmpty())
                settings.scenario.name.clear();
        } else if (settings.scenario.name.isEmpty() && !name.contains(QLatin1String(" + "))) {
            settings.scenario.name = name;
        } else if (!name.isEmpty() && nameKey(name) != nameKey(settings.scenario.name)) {
            findings.warn(
                tr("The contours are of the scenario %1, but SCENARIO is '%2'.", name, settings.scenario.name));
        }
        settings.scenario.mayBeUnknown = nameKey(name) == nameKey(settings.scenario.name);
    }

    void execute(Run &run) const override {
        Table table = run.table(param::contours, contourSchema());
        ScenarioSettings settings = readSettings(run);
        settings.airport = narrowToAirport(table, settings.airport, run.findings);
        const QString scenario = narrowResultToScenario(table, settings.scenario, run.findings);
        const InputTables tables = readInputTables(run);
        followScenario(scenario, tables, settings, run.findings);
        const LoadedScenario loaded = readScenario(tables, settings, run.findings, run.progress);
        const std::vector<Contour> contours = readContours(table, loaded.plane, run.findings);
        const StylizeRules rules = readRules(run, loaded.plane);
        run.finishReading();
        if (table.has(contourMeteo) && std::any_of(contours.begin(), contours.end(), [](const Contour &one) {
                return one.level == demolitionLevel && !one.withMeteo;
            }))
            table.report(run.findings, Severity::Warning,
                         tr("its 1e-5 contour has no meteo surcharge. A demolition zone needs that (2.7), unless this "
                            "is an envelope of weather years."));
        const Shape lowest(contours.back().polygons);
        if (const Airfield airfield(loaded.scenario, lowest);
            !lowest.isEmpty() && !airfield.startsAtRunway(lowest) && !airfield.holdsHelipad(lowest))
            run.findings.warn(
                tr("No contour starts at one of the runways or helipads. Check that the layers belong together."));

        const std::vector<StylizedZone> zones = stylize(contours, loaded.scenario, rules, run.progress.part(0.1, 0.95));
        reportCircuits(run, loaded.scenario);
        reportZones(run, loaded.scenario, zones);
        run.outputs.setSubject({loaded.airport, scenario.isEmpty() ? loaded.scenarioName : scenario});
        LayerLayout layout = contourLayout(loaded.plane.crs);
        layout.look = Look::Zones;
        LayerWriter &layer = run.outputs.layer(param::output, layout);
        for (const StylizedZone &zone : zones)
            addContour(layer, run.outputs.subject(), zone.zone);
        if (run.outputs.wants(param::changes))
            writeZoneChanges(run.outputs, param::changes, loaded.airport, loaded.plane.crs, zones);
    }
};

const Registration<StylizeContoursAlgorithm> stylizeContoursRegistration;

} // namespace
} // namespace airportrisk
