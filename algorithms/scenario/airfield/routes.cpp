#include "algorithms/scenario/airfield/routes.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"
#include "algorithms/tables/values/words.h"
#include "engine/geometry/arc_restoration.h"
#include "engine/geometry/axis_offset.h"
#include "engine/geometry/scatter.h"
#include "engine/geometry/smoothing.h"

namespace airportrisk {
namespace {

constexpr std::size_t manySegments = 1000;
constexpr double notableShift = 10; // metres
constexpr double notableBulge = 1;  // metres

/// Reads whether the route is a circuit, which returns to its runway. Returns nothing if the row leaves it open.
std::optional<bool> circuitFlagOf(const Row &row) {
    if (!row.has(fields::routeIsCircuit))
        return {};
    const std::optional<bool> flag = parseYesNo(row.text(fields::routeIsCircuit));
    if (!flag)
        row.warn(fields::routeIsCircuit,
                 tr("this is not yes or no, so the route's shape tells whether it is a circuit."));
    return flag;
}

/// Fits straights and arcs to the points, working from the end that is nearer to `origin`. So the direction in which
/// they were drawn has no say in the fit.
SmoothedLine fittedFrom(Point origin, const std::vector<Point> &points) {
    const auto isNearer = [origin](Point a, Point b) { return distance(a, origin) < distance(b, origin); };
    if (!std::lexicographical_compare(points.rbegin(), points.rend(), points.begin(), points.end(), isNearer))
        return smoothedLine(points);
    SmoothedLine line = smoothedLine({points.rbegin(), points.rend()});
    line.path = reversed(line.path);
    return line;
}

/// Turns a drawn line into a path. Its true arcs are kept, and the runs of vertices between them are fitted with
/// straights and arcs.
SmoothedLine pathOf(const DrawnLine &line, Point origin) {
    SmoothedLine whole;
    std::vector<Point> straightRun;
    const auto finishRun = [&] {
        whole.append(fittedFrom(origin, straightRun));
        straightRun.clear();
    };
    for (const DrawnVertex &vertex : line) {
        if (vertex.via && distance(straightRun.back(), *vertex.via) > shortestSegment) {
            const Segment arc = Segment::through(straightRun.back(), *vertex.via, vertex.point);
            finishRun();
            whole.path.push_back(arc);
        }
        straightRun.push_back(vertex.point);
    }
    finishRun();
    return whole;
}

/// Returns the path of a row's line, and reports how it was smoothed. The path is empty, with the cause reported, if
/// the line is no route.
SmoothedLine drawnPath(const Row &row, const QgsGeometry &geometry, Point origin) {
    const std::optional<DrawnLine> line = drawnLineOf(geometry);
    if (!line) {
        row.error(fields::route, tr("its parts do not join into one line."));
        return {};
    }
    SmoothedLine smoothed = pathOf(*line, origin);
    const Path &path = smoothed.path;
    if (smoothed.vertices > 0)
        row.report(smoothed.moved > notableShift ? Severity::Warning : Severity::Note, fields::route,
                   tr("%1 of its vertices scatter by about %2 m, and are smoothed into straights and arcs. None lies "
                      "more than %3 m from the line that is used.",
                      smoothed.vertices, std::round(100 * smoothed.jitter) / 100,
                      std::ceil(100 * smoothed.moved) / 100));
    if (smoothed.bulge > notableBulge)
        row.report(
            Severity::Note, fields::route,
            tr("its vertices lie on a circle, so the chords between them are used as an arc. That lies up to %1 m "
               "from the line as drawn.",
               std::round(10 * smoothed.bulge) / 10));
    if (path.size() > manySegments)
        row.warn(fields::route, tr("it keeps %1 separate segments, whose corners raise the risk and make the run slow. "
                                   "Simplify the line, or draw it as straights and arcs.",
                                   path.size()));
    // In metres. A length outside these points to a wrong line or CRS.
    constexpr double shortestRoute = 1;
    constexpr double longestRoute = 5e6;
    if (lengthOf(path) < shortestRoute || lengthOf(path) > longestRoute) {
        row.error(fields::route,
                  tr("it is %1 m long, which is no route. Check the line and the layer's CRS.", lengthOf(path)));
        return {};
    }
    return smoothed;
}

/// Whether the first segment ends in a corner that matters. Densities have no bound near the anchor, so close to it a
/// slight corner matters too.
bool startsWithCorner(const Path &path) {
    constexpr double nearAnchor = 25;      // metres
    constexpr double cornerIfNear = 2;     // degrees
    constexpr double cornerIfFarther = 10; // degrees
    if (path.size() < 2)
        return false;
    const double corner = std::abs(angleBetween(path[0].endHeading(), path[1].startHeading()));
    const double largestHarmless = path[0].length() < nearAnchor ? cornerIfNear : cornerIfFarther;
    return corner > largestHarmless * degree;
}

/// Warns of each sharp corner. No aircraft flies one, and the risk at it fills the whole wedge on its outside.
void warnOfSharpCorner(const Row &row, const Path &path, const Anchor &anchor) {
    constexpr double sharpestCorner = 45.5; // degrees, so that a corner that was drawn as 45° passes
    Point heading = anchor.outward;
    double passed = 0;
    for (const Segment &segment : path) {
        const double angle = std::abs(angleBetween(heading, segment.startHeading())) / degree;
        if (angle > sharpestCorner)
            row.warn(fields::route, tr("it turns %1° in one point, %2 m from the runway, at x %3, y %4. Check the "
                                       "line, or draw the turn as an arc.",
                                       std::round(angle), std::round(passed), std::round(segment.start.x),
                                       std::round(segment.start.y)));
        heading = segment.endHeading();
        passed += segment.length();
    }
}

/// Cuts and directs a path at its anchor, and reports what is doubtful in its shape. The result is empty, with an
/// error, if the path misses the anchor or does not lead away from it.
Path anchoredPath(const Row &row, const SmoothedLine &drawn, const Anchor &anchor, Phase phase) {
    constexpr double notableGap = 1; // metres; a shorter gap to the runway is closed without a word
    const AnchoredRoute route = anchorRoute(drawn.path, anchor, drawn.tolerance);
    const QString missed = tr("it passes %1 m from where the distances of a %2 start. Check its runway, phase and CRS.",
                              std::round(route.miss), labelOf(phase).toLower());
    if (route.miss > missThatFails) {
        row.error(fields::route, missed);
        return {};
    }
    if (route.path.empty()) {
        row.error(fields::route,
                  tr("no part of it leads away from the runway on the side of a %1. Check its runway and phase.",
                     labelOf(phase).toLower()));
        return {};
    }
    const double offset = offsetFromAxis(route, anchor);
    const bool isBeside = offset > offsetThatWarns && offset <= missThatWarns;
    if (isBeside)
        row.warn(fields::route,
                 tr("it lies %1 m beside the runway's centre line. It is used as drawn, so its risk lies "
                    "beside that line too. Snap it to the centre line, and check the CRS of both layers.",
                    std::round(10 * offset) / 10));
    if (route.miss > (isBeside ? missThatWarns : offsetThatWarns))
        row.warn(fields::route, missed);
    else if (route.joined > notableGap)
        row.report(startsWithCorner(route.path) ? Severity::Warning : Severity::Note, fields::route,
                   tr("it stops %1 m short of the runway and is joined to it by a straight segment.",
                      std::round(route.joined)));
    const Wiggles wiggles = wigglesOf(route.path);
    if (wiggles.turning > 0)
        row.warn(
            fields::route,
            tr("it wiggles to and fro, first at x %1, y %2, and could not be smoothed. Each little corner counts the "
               "risk on its inside twice, so the contours may be far too large. Draw it as straights and arcs.",
               std::round(wiggles.first.x), std::round(wiggles.first.y)));
    warnOfSharpCorner(row, route.path, anchor);
    if (wiggles.turning == 0 && hasChordedTurn(route.path))
        row.warn(fields::route, tr("it has a turn of small corners that do not lie on a circle. The risk on its inside "
                                   "counts up to twice; draw it as an arc."));
    return route.path;
}

} // namespace

void readRoutes(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings) {
    draft.routesAreKnown = table.isComplete();
    const Projector projector(table, workingCrs, findings);
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const QString name = row.requiredText(fields::route).simplified();
        const std::optional<int> place = draft.placeOf(row, fields::runway);
        const std::optional<Phase> phase = phaseOf(row);
        const QgsGeometry geometry = projector.geometryOf(row, {compat::lineGeometry});
        if (name.isEmpty() || !place || !phase)
            continue;
        const Anchor anchor = draft.scenario.anchorOf(*place, *phase);
        SmoothedLine drawn;
        if (!geometry.isNull())
            drawn = drawnPath(row, geometry, anchor.point);
        const bool isHelipad = draft.scenario.places[*place].isHelipad;
        if (isHelipad)
            row.error(fields::runway, tr("this is a helipad; helicopters follow sectors, not routes."));
        Path path; // stays empty for a faulty route, which is still entered by its name
        if (!drawn.path.empty() && !isHelipad && draft.placesWithoutGeometry.count(*place) == 0)
            path = anchoredPath(row, drawn, anchor, *phase);
        draft.addRoute({name.toStdString(), *place, *phase, path, circuitFlagOf(row)}, row);
        account.use(row);
    }
    account.close();
}

} // namespace airportrisk
