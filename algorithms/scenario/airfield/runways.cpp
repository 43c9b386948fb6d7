#include "algorithms/scenario/airfield/runways.h"

#include "algorithms/scenario/airfield/runway_ways.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

/// Checks a runway's length, straightness and direction, and returns its axis in the direction of the `first`
/// designator. A designator is that bearing in tens of degrees. Returns nothing if there is no line, or one of an
/// impossible length.
std::optional<Segment> axisOf(const DrawnRunway &drawn, const Designator &first) {
    // A length outside these, in metres, points to a wrong line or CRS.
    constexpr double shortestRunway = 50;
    constexpr double longestRunway = 20000;
    // How many metres a vertex may lie beside the axis.
    constexpr double bulgeThatWarns = 2;
    constexpr double bulgeThatFails = 25;
    // How many degrees the line may differ from its designator. Near a right angle, either end could be the first.
    constexpr double angleThatWarns = 25;
    constexpr double angleThatFails = 80;

    if (!drawn.axis)
        return {};
    const Row &row = drawn.row;
    const Field &runwayName = *drawn.name;
    Segment axis = *drawn.axis;
    if (axis.length() < shortestRunway || axis.length() > longestRunway) {
        row.error(runwayName, tr("its ends are %1 m apart, which is no runway. Check the line and the layer's CRS.",
                                 axis.length()));
        return {};
    }
    double bulge = 0;
    for (const Point vertex : drawn.vertices)
        bulge = std::max(bulge, axis.distanceTo(vertex));
    if (bulge > bulgeThatWarns)
        row.report(
            bulge > bulgeThatFails ? Severity::Error : Severity::Warning, runwayName,
            tr("a vertex lies %1 m from the straight line between its ends, which is the axis.", std::round(bulge)));

    const Point named = fromBearing(10.0 * first.number);
    if (dot(axis.end - axis.start, named) < 0)
        axis = axis.reversed();
    const double off = std::abs(angleBetween(named, axis.end - axis.start)) / degree;
    const double bearing = std::round(bearingOf(axis.end - axis.start));
    if (off > angleThatFails)
        row.error(runwayName,
                  tr("the line runs at %1°, across its designators, so they cannot tell which end is which.", bearing));
    else if (off > angleThatWarns)
        row.warn(runwayName, tr("the line runs at %1°, far from designator %2. Check the name and which end is which.",
                                bearing, first.text()));
    return axis;
}

/// Whether two designators differ by half a circle, give or take one step of ten degrees.
bool areOppositeDirections(const Designator &a, const Designator &b) {
    constexpr int halfCircle = 18;
    return std::abs(std::abs(a.number - b.number) - halfCircle) <= 1;
}

/// Reads the rows as OpenStreetMap's ways if the table has its columns, and otherwise as a runway each.
std::vector<DrawnRunway> drawnRunwaysIn(const Table &table, const Projector &projector, Findings &findings) {
    if (table.has(fields::osmRef) || table.has(fields::osmAeroway) || table.has(fields::osmTags))
        return runwaysFromWays(table, projector, findings);
    std::vector<DrawnRunway> runways;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        runways.push_back(drawnRunwayOf(row, fields::runwayName, projector));
        account.use(row);
    }
    account.close();
    return runways;
}

} // namespace

void readRunways(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings) {
    draft.placesAreKnown = draft.placesAreKnown && table.isComplete();
    if (table.layout().unrecognised.contains(QLatin1String("le_ident")))
        table.report(findings, Severity::Error,
                     tr("this is OurAirports' runways.csv; run 'Import runways from OurAirports' on it first."));
    for (const QString &header : table.layout().unrecognised)
        if (headerKey(header).startsWith(QLatin1String("displ")))
            table.report(findings, Severity::Warning,
                         tr("the column '%1' is not read; displacements go in displace1 and displace2.", header));
    const Projector projector(table, workingCrs, findings);
    for (const DrawnRunway &drawn : drawnRunwaysIn(table, projector, findings)) {
        const Row &row = drawn.row;
        const Field &runwayName = *drawn.name;
        const auto pair = Designator::parsePair(drawn.designators);
        if (!pair || !areOppositeDirections(pair->first, pair->second)) {
            row.error(runwayName, tr("this must be the two opposite designators, such as 06/24."));
            draft.placesAreKnown = false;
            continue;
        }
        const std::optional<Segment> axis = axisOf(drawn, pair->first);
        const auto addDirection = [&](const Designator &designator, const Segment &along, const Field &displacement) {
            Place place;
            place.name = designator.text().toStdString();
            place.runway = (pair->first.text() + '/' + pair->second.text()).toStdString();
            place.nearEnd = along.start;
            place.farEnd = along.end;
            constexpr double sameEndWithin = 1; // metres
            const bool runsAsDrawn = drawn.axis && distance(along.start, drawn.axis->start) < sameEndWithin;
            const double byWays = runsAsDrawn ? drawn.displacedAtStart : drawn.displacedAtEnd;
            Range onRunway = displacement.range;
            if (axis)
                onRunway.most = std::floor(axis->length());
            place.displacement = row.numberOr(displacement, onRunway, byWays).value_or(0);
            if (axis && byWays > 0 && !row.has(displacement))
                row.report(Severity::Note, runwayName,
                           tr("the threshold of %1 is displaced by %2 m.", place.name, std::round(byWays)));
            if (const std::optional<int> index = draft.addPlace(place, row, runwayName); index && !axis)
                draft.placesWithoutGeometry.insert(*index);
        };
        addDirection(pair->first, axis.value_or(Segment()), fields::displace1);
        addDirection(pair->second, axis.value_or(Segment()).reversed(), fields::displace2);
    }
}

RunwaysAlone readRunwaysAlone(const Table &runways, Table *other, const ScenarioSettings &settings,
                              Findings &findings) {
    // Where the other table holds one airport, that is the one meant.
    const QStringList named = other != nullptr ? airportsOf(*other) : QStringList();
    const QStringList all = other != nullptr ? airportsIn({&runways, other}) : airportsOf(runways);
    const bool otherDecides = settings.airport.isEmpty() && named.size() == 1 && airportsOf(runways).size() > 1;
    const QString wanted = otherDecides ? named.front() : wantedAirport(settings, all);
    RunwaysAlone alone;
    alone.draft.scenario.parameters = settings.parameters;
    alone.airport = chooseAirport(all, wanted, findings).value_or(QString());
    findings.failOnErrors();
    const Table own = narrowedToScenario(rowsOfAirport(runways, alone.airport, findings), settings.scenario, findings);
    if (other != nullptr)
        *other = narrowedToScenario(rowsOfAirport(*other, alone.airport, findings), settings.scenario, findings);
    own.requireRows(findings);
    alone.workingCrs = chooseWorkingCrs(settings.crs, settings.transformContext, own, findings);
    readRunways(own, alone.workingCrs, alone.draft, findings);
    return alone;
}

} // namespace airportrisk
