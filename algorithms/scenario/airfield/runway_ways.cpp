#include "algorithms/scenario/airfield/runway_ways.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/tables/row_account.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// The ends of two ways of one runway may be this many metres apart.
constexpr double widestGap = 5;

/// One OpenStreetMap line that is a part of a runway.
struct Way {
    DrawnRunway drawn;
    Segment line;
    bool isDisplaced;
};
using Ways = std::vector<Way>;

/// Returns the value of a tag: `inOwnColumn` if that is filled, and otherwise what GDAL's other_tags has for the key.
QString tagOf(const Row &row, const char *key, const QString &inOwnColumn) {
    if (!inOwnColumn.isEmpty() || !row.has(fields::osmTags))
        return inOwnColumn;
    const QRegularExpression pair(QStringLiteral("\"%1\"=>\"([^\"]*)\"").arg(QLatin1String(key)));
    return pair.match(row.text(fields::osmTags)).captured(1);
}

/// Whether two ways meet at an end and lie in line.
bool continues(const Segment &a, const Segment &b) {
    constexpr double widestAngle = 10; // degrees; at more, the other way branches off or crosses
    const double gap = std::min(
        {distance(a.start, b.start), distance(a.start, b.end), distance(a.end, b.start), distance(a.end, b.end)});
    return gap <= widestGap && std::abs(cross(a.startHeading(), b.startHeading())) < std::sin(widestAngle * degree);
}

/// Moves each loose way that continues a runway to it.
void attach(Ways &loose, std::map<QString, Ways> &runways) {
    for (std::size_t before = 0; before != loose.size();) {
        before = loose.size();
        for (auto &[name, ways] : runways) {
            const auto taken = std::stable_partition(loose.begin(), loose.end(), [&ways = ways](const Way &way) {
                return std::none_of(ways.begin(), ways.end(),
                                    [&way](const Way &own) { return continues(own.line, way.line); });
            });
            ways.insert(ways.end(), taken, loose.end());
            loose.erase(taken, loose.end());
        }
    }
}

/// Joins the ways of one runway. It gets no axis, and an error, if they leave a gap or a displaced threshold is not at
/// an end.
DrawnRunway joined(Ways ways) {
    DrawnRunway whole{ways.front().drawn.row, ways.front().drawn.name, ways.front().drawn.designators};
    const Point heading = ways.front().line.startHeading();
    std::vector<qint64> rows;
    for (Way &way : ways) {
        if (dot(way.line.startHeading(), heading) < 0)
            way.line = way.line.reversed();
        rows.push_back(way.drawn.row.rowNumber());
        whole.vertices.insert(whole.vertices.end(), way.drawn.vertices.begin(), way.drawn.vertices.end());
    }
    std::sort(ways.begin(), ways.end(), [heading](const Way &a, const Way &b) {
        return dot(a.line.start, heading) < dot(b.line.start, heading);
    });
    const auto isUsable = [](const Way &way) { return !way.isDisplaced; };
    const auto first = std::find_if(ways.begin(), ways.end(), isUsable);
    const auto last = std::find_if(ways.rbegin(), ways.rend(), isUsable);
    const auto leaveGap = [](const Way &a, const Way &b) { return distance(a.line.end, b.line.start) > widestGap; };
    if (std::adjacent_find(ways.begin(), ways.end(), leaveGap) != ways.end()) {
        whole.row.error(*whole.name, tr("its ways do not join end to end. Rows: %1.", listOfRows(rows)));
    } else if (first == ways.end() || !std::all_of(first, last.base(), isUsable)) {
        whole.row.error(*whole.name,
                        tr("a displaced threshold must lie at an end of the runway. Rows: %1.", listOfRows(rows)));
    } else {
        whole.axis = Segment::straight(ways.front().line.start, ways.back().line.end);
        whole.displacedAtStart = distance(ways.front().line.start, first->line.start);
        whole.displacedAtEnd = distance(ways.back().line.end, last->line.end);
        if (ways.size() > 1)
            whole.row.report(Severity::Note, *whole.name,
                             tr("the ways of rows %1 are joined to one runway of %2 m.", listOfRows(rows),
                                std::round(whole.axis->length())));
    }
    return whole;
}

} // namespace

DrawnRunway drawnRunwayOf(const Row &row, const Field &name, const Projector &projector) {
    DrawnRunway drawn{row, &name, row.text(name)};
    const QgsGeometry geometry = projector.geometryOf(row, {compat::lineGeometry});
    if (geometry.isNull())
        return drawn;
    if (const std::optional<DrawnLine> line = drawnLineOf(geometry))
        drawn.axis = Segment::straight(line->front().point, line->back().point);
    else
        row.error(name, tr("its parts do not join into one line."));
    drawn.vertices = verticesOf(geometry);
    return drawn;
}

std::vector<DrawnRunway> runwaysFromWays(const Table &table, const Projector &projector, Findings &findings) {
    std::vector<DrawnRunway> runways;
    QStringList order;
    std::map<QString, Ways> named;
    Ways loose;
    RowAccount account(table, findings);
    const bool hasRunwayColumn =
        table.has(fields::runwayName) && !isOneOf(headerKey(table.column(fields::runwayName)->header), "ref othertags");
    for (const Row &row : table.rows(findings)) {
        // The value for runway is either its designators or, in OpenStreetMap, the kind of part that the way is.
        const QString own = tagOf(row, "runway", hasRunwayColumn ? row.text(fields::runwayName) : QString());
        const QString ref = tagOf(row, "ref", row.text(fields::osmRef));
        const QString tag = headerKey(own);
        const QString aeroway = headerKey(tagOf(row, "aeroway", row.text(fields::osmAeroway)));
        bool mayBeRunway = isOneOf(aeroway, "runway");
        if (aeroway.isEmpty()) // an export with other_tags may hold any way, so there it takes designators
            mayBeRunway = !table.has(fields::osmTags) || Designator::parsePair(ref) || Designator::parsePair(own);
        const bool isDisplaced = isOneOf(tag, "displacedthreshold") || isOneOf(aeroway, "displacedthreshold");
        if (!isDisplaced && (isOneOf(tag, "blastpad stopway") || !mayBeRunway)) {
            account.leaveOut(row, tr("that are no runway, such as taxiways, blast pads and stopways"));
            continue;
        }
        const bool isNamedByRef = !Designator::parsePair(own) && (!ref.isEmpty() || tag.isEmpty() || isDisplaced);
        const Field &nameField = isNamedByRef && table.has(fields::osmRef) ? fields::osmRef : fields::runwayName;
        DrawnRunway drawn = drawnRunwayOf(row, nameField, projector);
        drawn.designators = isNamedByRef ? ref : own;
        const auto pair = Designator::parsePair(drawn.designators);
        if (!drawn.axis || drawn.axis->length() < shortestSegment ||
            (!pair && !isDisplaced && !drawn.designators.isEmpty())) {
            runways.push_back(drawn); // for its fault to be reported
            account.use(row);
        } else if (pair) {
            order << runwayNameOf(pair->first, pair->second);
            named[order.back()].push_back({drawn, *drawn.axis, isDisplaced});
        } else {
            loose.push_back({drawn, *drawn.axis, isDisplaced});
        }
    }
    attach(loose, named);
    for (const auto &[name, ways] : named)
        for (const Way &way : ways)
            account.use(way.drawn.row);
    for (const Way &way : loose) {
        const Row &row = way.drawn.row;
        account.leaveOut(row, tr("that continue no runway"));
        if (way.isDisplaced)
            row.error(*way.drawn.name, tr("this displaced threshold continues no runway."));
        else
            row.warn(*way.drawn.name, tr("this way has no designators and continues no runway, so it is left out."));
    }
    account.close();
    order.removeDuplicates();
    for (const QString &name : std::as_const(order))
        runways.push_back(joined(named[name]));
    if (!hasRunwayColumn && !table.has(fields::osmTags) &&
        std::any_of(named.begin(), named.end(), [](const auto &runway) { return runway.second.size() > 1; }))
        table.report(findings, Severity::Warning,
                     tr("it lacks the tag runway, so no way is known to be a displaced threshold or a blast pad."));
    return runways;
}

} // namespace airportrisk
