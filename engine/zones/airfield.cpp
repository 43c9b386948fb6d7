#include "engine/zones/airfield.h"

#include "engine/zones/cores.h"

namespace airportrisk {

namespace {

/// In metres: four cells, since a contour is no more exact than its grid.
constexpr double nearEnough = 100;

/// In metres from the axis. Wings come from the refined cells, which end at 1 km (3.4.4), and a consequence area.
constexpr double longestWing = 1500;

bool isNear(const Shape &shape, const Shape &part) {
    return !shape.isEmpty() && !part.isEmpty() && shape.distanceTo(part) <= nearEnough;
}

/// Returns the mean distance from points on the piece's outline to the end's flight lines.
double meanDistanceToFlightLines(const Shape &piece, const RunwayEnd &end) {
    // An outline gives at least the first number of points, and is thinned to about the second if it has more.
    constexpr double fewestPoints = 20;
    constexpr std::size_t mostPoints = 40;
    double sum = 0;
    double count = 0;
    for (const Polygon &polygon : piece.polygons()) {
        const Path outline = pathThrough(polygon.front());
        const Line points = pointsAlong(outline, lengthOf(outline) / fewestPoints);
        for (std::size_t index = 0; index < points.size(); index += points.size() / mostPoints + 1, ++count)
            sum += end.distanceToFlightLines(Shape::ofPoints({points[index]}));
    }
    return count > 0 ? sum / count : 0;
}

} // namespace

double RunwayEnd::distanceToFlightLines(const Shape &shape) const {
    double nearest = infinity;
    for (const FlightLine &line : flightLines)
        nearest = std::min(nearest, line.shape.distanceTo(shape));
    return nearest;
}

Point RunwayEnd::outwardAt(Point place) const {
    double nearest = infinity;
    Point heading = outward;
    for (const FlightLine &line : flightLines) {
        for (const Segment &segment : line.path) {
            if (const double away = segment.distanceTo(place); away < nearest) {
                nearest = away;
                heading = segment.startHeading();
            }
        }
    }
    return heading;
}

bool RunwayEnd::hasAbeam(Point place) const {
    const double beyond = dot(place - point, outward);
    return beyond <= nearEnough && beyond >= -displacement - nearEnough;
}

Airfield::Airfield(const Scenario &scenario, const Shape &contour) {
    constexpr double centreLineLength = 1e6; // in metres, which is past any contour
    constexpr double routeSpacing = 100;     // in metres, between the points that stand for a route
    std::vector<Point> helipads;
    std::vector<Shape> strips;
    for (const Place &place : scenario.places) {
        if (place.isHelipad) {
            helipads.push_back(place.nearEnd);
            continue;
        }
        RunwayEnd end{
            place.nearEnd, -place.heading(), place.displacement, Shape::ofLine({place.nearEnd, place.farEnd}), {}};
        if (!isNear(end.runway, contour))
            continue;
        const Point side = narrowWidth / 2 * leftOf(end.outward);
        strips.push_back(
            Shape::ofRing({place.nearEnd - side, place.nearEnd + side, place.farEnd + side, place.farEnd - side}));
        end.flightLines.emplace_back(Line{end.point, end.point + centreLineLength * end.outward});
        for (const Route &route : scenario.routes) {
            const Place &own = scenario.places[route.place];
            // Beyond this end fly the landings on its own direction, and the take-offs of the opposite one.
            if (own.runway == place.runway && (&own == &place) == (route.phase == Phase::Landing))
                end.flightLines.emplace_back(pointsAlong(route.path, routeSpacing));
        }
        mEnds.push_back(std::move(end));
    }
    mHelipads = Shape::ofPoints(helipads);
    mGrounds = Shape::unionOf(strips) | mHelipads.buffered(nearEnough);
}

bool Airfield::startsAtRunway(const Shape &part) const {
    return std::any_of(mEnds.begin(), mEnds.end(), [&](const RunwayEnd &end) { return isNear(end.runway, part); });
}

bool Airfield::holdsHelipad(const Shape &part) const {
    return isNear(mHelipads, part);
}

bool Airfield::isNearerToHelipad(Point place) const {
    const Shape point = Shape::ofPoints({place});
    const double toHelipad = mHelipads.distanceTo(point);
    return std::all_of(mEnds.begin(), mEnds.end(),
                       [&](const RunwayEnd &end) { return toHelipad < end.runway.distanceTo(point); });
}

bool Airfield::isOnFlightLine(const Shape &part) const {
    return std::any_of(mEnds.begin(), mEnds.end(),
                       [&](const RunwayEnd &end) { return end.distanceToFlightLines(part) <= narrowWidth / 2; });
}

bool Airfield::isInLine(const Shape &part) const {
    return std::any_of(mEnds.begin(), mEnds.end(),
                       [&](const RunwayEnd &end) { return end.distanceToFlightLines(part) <= nearEnough; });
}

bool Airfield::isAbeamOfAnEnd(Point place) const {
    return std::any_of(mEnds.begin(), mEnds.end(), [place](const RunwayEnd &end) {
        return end.hasAbeam(place) && std::abs(cross(end.outward, place - end.point)) <= longestWing;
    });
}

bool Airfield::isWhereDistancesStart(Point place) const {
    constexpr double twoCells = 50; // in metres
    return std::any_of(mEnds.begin(), mEnds.end(), [place](const RunwayEnd &end) {
        const double beyond = dot(place - end.point, end.outward);
        return std::abs(beyond) <= twoCells || std::abs(beyond + end.displacement) <= twoCells;
    });
}

std::vector<const RunwayEnd *> Airfield::endsOf(const Shape &part) const {
    const bool isMain = startsAtRunway(part);
    std::vector<const RunwayEnd *> ends;
    for (const RunwayEnd &end : mEnds)
        if (isMain ? isNear(end.runway, part) : end.distanceToFlightLines(part) <= nearEnough)
            ends.push_back(&end);
    return ends;
}

const RunwayEnd &ownerOf(const Shape &piece, const std::vector<const RunwayEnd *> &ends) {
    constexpr double alike = 25; // in metres, which is a cell
    std::vector<double> misfits;
    misfits.reserve(ends.size());
    for (const RunwayEnd *end : ends)
        misfits.push_back(meanDistanceToFlightLines(piece, *end));
    const double least = *std::min_element(misfits.begin(), misfits.end());
    const auto remoteness = [&](std::size_t index) {
        return misfits[index] <= least + alike ? distance(ends[index]->point, piece.box().centre()) : infinity;
    };
    std::size_t best = 0;
    for (std::size_t index = 1; index < ends.size(); ++index)
        if (remoteness(index) < remoteness(best))
            best = index;
    return *ends[best];
}

} // namespace airportrisk
