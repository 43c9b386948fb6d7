#include "algorithms/decision/stylizing.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/tables/row_account.h"
#include "engine/receptors/receptors.h"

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

QString nameOfRoute(const Scenario &scenario, const Route &route) {
    return QStringLiteral("%1 (%2, %3)")
        .arg(asText(route.name), asText(scenario.places[route.place].name), labelOf(route.phase).toLower());
}

/// Says which routes count as circuits under rule 7, and which turn back but do not count.
void reportCircuits(const Scenario &scenario, const StylizeRules &rules, Findings &findings) {
    if (std::all_of(scenario.places.begin(), scenario.places.end(),
                    [](const Place &place) { return place.isHelipad; })) {
        findings.note(tr("There are no runways, so no tail, island or circuit is cut (rules 4, 5 and 7)."));
        return;
    }
    if (!rules.cutsCircuits)
        return;
    if (scenario.routes.empty()) {
        findings.warn(tr("Without ROUTES, no circuit is cut (rule 7)."));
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
            findings.warn(tr("%1 is marked as a circuit, but has no turn of 90° to cut after.", circuits.back()));
    }
    findings.note(
        tr("Routes that count as circuits (rule 7): %1.", circuits.isEmpty() ? tr("none") : asText(circuits)));
    if (!others.isEmpty())
        findings.note(tr("These routes turn back but do not return to the runway, and are no circuits unless "
                         "their field circuit says so: %1.",
                         others));
}

/// Warns of zones that are not what the user may expect: of another level, much enlarged, or with a circuit left in.
void reportZones(const Scenario &scenario, const std::vector<StylizedZone> &zones, Findings &findings) {
    constexpr double mostTeeth = 0.1; // of a zone's area; more than this reshapes the contour instead of tidying it
    for (const StylizedZone &zone : zones) {
        if (!isLegalLevel(zone.zone.level))
            findings.warn(tr("The %1 contour is stylised too, but is no restriction zone: only 1e-5 and 1e-6 are.",
                             zone.zone.level));
        double teeth = 0;
        for (const ZoneChange &change : zone.changes)
            if (change.rule == ZoneChange::SawTeeth)
                teeth += change.piece.area();
        if (teeth > mostTeeth * zone.zone.area())
            findings.warn(tr("At %1, straightened saw teeth make up %2 % of the zone (rule 8). For so small a contour, "
                             "give a shorter TOOTH_LENGTH.",
                             zone.zone.level, std::round(100 * teeth / zone.zone.area())));
        QStringList uncut;
        for (const auto &[route, metres] : zone.uncutCircuits)
            uncut << tr("%1 m of %2", metres, nameOfRoute(scenario, scenario.routes[route]));
        if (!uncut.isEmpty())
            findings.warn(tr("At %1, part of a circuit merges with other risk and is not cut (rule 7): %2.",
                             zone.zone.level, uncut));
    }
}

/// Says what a reader of the zones could take for a mistake: a zone that is mostly cut away, and specks that stay.
void reportRemains(const Contour &contour, const StylizedZone &zone, Findings &findings) {
    constexpr double mostRemoved = 0.5;  // of the contour; beyond this the zone no longer has its shape (rule 9)
    constexpr double largestSpeck = 625; // in m², which is one cell
    double removed = 0;
    for (const ZoneChange &change : zone.changes)
        if (change.kind == ZoneChange::Removed && change.rule != ZoneChange::Circuit)
            removed += change.piece.area();
    if (removed > mostRemoved * contour.area())
        findings.warn(tr("At %1, %2 % of the contour is so narrow that it is left out of the zone. Rules 4 and 5 allow "
                         "that, but do not demand it: TAILS and DROP_ISLANDS can keep it.",
                         contour.level, std::round(100 * removed / contour.area())));
    QStringList specks;
    for (const Polygon &polygon : zone.zone.polygons)
        if (const Point centre = boxOf({polygon}).centre(); areaOf({polygon}) < largestSpeck)
            specks << QStringLiteral("(%1, %2)").arg(centre.x, 0, 'f', 0).arg(centre.y, 0, 'f', 0);
    if (!specks.isEmpty())
        findings.note(tr("The %1 zone has detached pieces smaller than a cell, which no rule leaves out, at %2.",
                         contour.level, specks));
}

} // namespace

std::vector<Shape> vulnerableInside(const std::vector<Contour> &contours, const BuildingStock &buildings,
                                    Findings &findings) {
    Shape all;
    for (const Contour &contour : contours)
        all = all | Shape(contour.polygons);
    const DecreedZones inside({{restrictionLevel, Allowance::None, {}, all.polygons()}});
    std::vector<Shape> shapes;
    std::size_t vulnerable = 0;
    for (const BuildingObject &object : buildings.objects) {
        if (object.use < BuildingClass::LessVulnerable && object.use != BuildingClass::Unknown)
            continue;
        ++vulnerable;
        if (inside.zoneOf(object.footprint) != Zone::Outside)
            shapes.push_back(object.footprint.shape());
    }
    if (vulnerable < buildings.objects.size())
        findings.note(tr("By their use, %1 of %2 objects are dwellings, vulnerable or less vulnerable, and can hold a "
                         "cut back (rule 6).",
                         vulnerable, buildings.objects.size()));
    return shapes;
}

void declareStylizeRules(Declarations &add) {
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
    add.input(param::boundaries, boundaryTable()).optional();
    add.number(param::boundaryDistance, tr("Greatest distance to a boundary (m)"),
               tr("A boundary that lies farther out is not used."), 50, {1, 1000})
        .advanced();
    add.number(param::toothLength, tr("Longest line across saw teeth (m)"),
               tr("Notches deeper than a quarter of this are left."), 150, {10, 2000})
        .advanced();
}

StylizeRules readStylizeRules(Run &run, const WorkingCrs &workingCrs) {
    StylizeRules rules{static_cast<TailRule>(run.choice(param::tails)),
                       run.flag(param::dropIslands),
                       run.flag(param::cutCircuits),
                       run.flag(param::straighten) ? run.number(param::toothLength) : 0,
                       {},
                       run.number(param::boundaryDistance),
                       {}};
    if (const std::optional<Table> table = run.optionalTable(param::boundaries, boundaryTable().schema())) {
        const Projector projector(*table, workingCrs, run.findings);
        RowAccount account(*table, run.findings);
        for (const Row &row : table->rows(run.findings)) {
            run.progress.throwIfCancelled();
            const QgsGeometry geometry = projector.geometryOf(row, {compat::polygonGeometry, compat::lineGeometry});
            if (geometry.type() == compat::polygonGeometry)
                rules.boundaries.parcels.push_back(Shape(polygonsOf(geometry)).repaired());
            for (Line &line : linesOf(geometry))
                if (line.size() > 1)
                    rules.boundaries.lines.push_back(std::move(line));
            account.use(row);
        }
        account.close();
    }

    return rules;
}

std::vector<StylizedZone> stylizeAndReport(const std::vector<Contour> &contours, const Scenario &scenario,
                                           StylizeRules rules, const std::optional<BuildingStock> &buildings,
                                           Findings &findings, const Progress &progress) {
    if (buildings && !contours.empty())
        rules.vulnerableBuildings = vulnerableInside(contours, *buildings, findings);
    std::vector<StylizedZone> zones = stylize(contours, scenario, rules, progress);
    reportCircuits(scenario, rules, findings);
    reportZones(scenario, zones, findings);
    for (std::size_t index = 0; index < zones.size(); ++index)
        reportRemains(contours[index], zones[index], findings);
    if (rules.tails == TailRule::TwoPercent)
        findings.note(
            tr("Under the 2 % rule a zone can shrink as traffic grows. An island of 60 m or wider stays until "
               "it joins a tail that is cut, and a building holds the cut back only while it lies past it."));
    return zones;
}

void writeZones(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones, LayerRole role) {
    LayerLayout layout = contourLayout(crs);
    layout.role = role;
    LayerWriter &layer = outputs.layer(name, layout);
    for (const StylizedZone &zone : zones)
        addContour(layer, airportScenario, zone.zone);
}

} // namespace airportrisk
