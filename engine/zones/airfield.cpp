#include "engine/zones/airfield.h"

namespace airportrisk {
namespace {

/// In metres: four cells, since a contour is no more exact than its grid.
constexpr double nearEnough = 100;

bool isNearAny(const std::vector<Shape> &lines, const Shape &part) {
    return std::any_of(lines.begin(), lines.end(),
                       [&part](const Shape &line) { return line.distanceTo(part) <= nearEnough; });
}

} // namespace

Airfield::Airfield(const Scenario &scenario) {
    std::vector<Point> helipads;
    for (const Place &place : scenario.places) {
        (place.isHelipad ? helipads : mEnds).push_back(place.nearEnd);
        if (place.isHelipad)
            continue;
        mRunways.push_back(Shape::ofLine({place.nearEnd, place.farEnd}));
        mFlightLines.push_back(Shape::ofLine({place.farEnd, place.farEnd + 1e6 * place.heading()}));
    }
    for (const Route &route : scenario.routes)
        mFlightLines.push_back(Shape::ofLine(pointsAlong(route.path, 100)));
    mEndShape = Shape::ofPoints(mEnds);
    mHelipads = Shape::ofPoints(helipads);
}

bool Airfield::startsAtRunway(const Shape &part) const {
    return isNearAny(mRunways, part);
}

bool Airfield::holdsHelipad(const Shape &part) const {
    return mHelipads.distanceTo(part) <= nearEnough;
}

bool Airfield::isInLine(const Shape &part) const {
    return isNearAny(mFlightLines, part);
}

double Airfield::distanceToRunwayEnd(Point point) const {
    double nearest = infinity;
    for (const Point end : mEnds)
        nearest = std::min(nearest, distance(point, end));
    return nearest;
}

} // namespace airportrisk
