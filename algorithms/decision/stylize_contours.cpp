#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/layers/contour_layer.h"
#include "algorithms/layers/footprints.h"
#include "algorithms/layers/geometry.h"
#include "algorithms/scenario/airport_choice.h"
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
                tr("Turns computed contours into restriction zones by the rules of chapter 6.\n"
                   "The result is a proposal. Chapter 6 gives no formula, and leaves the final line to the competent "
                   "authority.\n"
                   "Apart from the recorded cuts, a zone always covers its contour (rule 9), and a higher zone stays "
                   "inside a lower one.")};
    }

    void declare(Declarations &add) const override {
        add.layer(param::contours, tr("Risk contours"),
                  tr("Polygons with the field level, as the calculations write them."), {compat::polygonSource});
        declareRunways(add);
        declareRoutes(add).optional();
        declareHelipads(add);
        add.choice(
            param::tails, tr("Cut tails (rule 4)"),
            tr("A tail is cut straight across, from where it stays narrower than this."),
            {tr("Narrower than 60 m"), tr("Narrower than 2 % of the distance from the runway end"), tr("Do not cut")});
        add.flag(param::dropIslands, tr("Drop narrow islands (rule 5)"),
                 tr("Islands in line with the contour that are nowhere 60 m wide."), true);
        add.flag(param::cutCircuits, tr("Cut circuits (rule 7)"),
                 tr("After the first and before the last turn of 90°. This needs the routes."), true);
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
        add.layerOutput(param::output, tr("Restriction zones"),
                        tr("One multipolygon per level, with the fields of the contours."), compat::polygonSource);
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
        if (const std::optional<Table> table = run.optionalTable(param::buildings, geometryOnly)) {
            const Projector projector(*table, plane, run.findings);
            for (const Row &row : table->rows(run.findings))
                if (const std::optional<Footprint> building = footprintOf(row, projector))
                    rules.vulnerableBuildings.push_back(building->shape());
        }
        return rules;
    }

    static void writeChanges(Run &run, const LoadedScenario &loaded, const std::vector<StylizedZone> &zones) {
        constexpr std::array kinds{"removed", "added", "kept"};
        constexpr std::array<std::pair<const char *, int>, 7> rules{{{"tail", 4},
                                                                     {"island", 5},
                                                                     {"circuit", 7},
                                                                     {"saw_teeth", 8},
                                                                     {"boundary", 6},
                                                                     {"vulnerable", 6},
                                                                     {"nesting", 1}}};
        LayerWriter &layer = run.outputs.layer(
            param::changes, LayerLayout{{}, compat::Wkb::MultiPolygon, loaded.plane.crs, QStringLiteral("zone_changes")}
                                .text("airport", tr("Airport"))
                                .real("level", tr("Risk level (per year)"))
                                .text("change", tr("Change"))
                                .text("rule", tr("Rule"))
                                .integer("rule_no", tr("Number of the rule in 6.1"))
                                .real("area_m2", tr("Area (m²)")));
        for (const StylizedZone &zone : zones)
            for (const ZoneChange &change : zone.changes)
                layer.add({loaded.airport, zone.zone.level, asText(kinds[change.kind]),
                           asText(rules[change.rule].first), rules[change.rule].second, change.piece.area()},
                          toGeometry(change.piece.polygons()));
    }

    void execute(Run &run) const override {
        Table table = run.table(param::contours, contourSchema());
        ScenarioSettings settings = readSettings(run);
        settings.airport = narrowToAirport(table, settings.airport, run.findings);
        const LoadedScenario loaded = readScenario(readInputTables(run), settings, run.findings, run.progress);
        const std::vector<Contour> contours = readContours(table, loaded.plane, run.findings);
        const StylizeRules rules = readRules(run, loaded.plane);
        run.finishReading();
        if (const Shape lowest(contours.back().polygons);
            !lowest.isEmpty() && !Airfield(loaded.scenario).startsAtRunway(lowest))
            run.findings.warn(tr("No contour starts at one of the runways. Check that the layers belong together."));

        const std::vector<StylizedZone> zones = stylize(contours, loaded.scenario, rules, run.progress.part(0.1, 0.95));
        run.outputs.setSubject(loaded.airport);
        LayerWriter &layer = run.outputs.layer(param::output, contourLayout(loaded.plane.crs));
        for (const StylizedZone &zone : zones)
            addContour(layer, loaded.airport, zone.zone);
        if (run.outputs.wants(param::changes))
            writeChanges(run, loaded, zones);
    }
};

const Registration<StylizeContoursAlgorithm> stylizeContoursRegistration;

} // namespace
} // namespace airportrisk
