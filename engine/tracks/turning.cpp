#include "engine/tracks/turning.h"
#include "engine/tracks/centre_line.h"

namespace airportrisk {
namespace {

/// Adds the corners of a line after `first`, up to and including `last`, by Douglas-Peucker. What lies within the noise
/// of positions is no corner.
void addCorners(const Line &line, std::size_t first, std::size_t last, Line &corners) {
    const Segment chord = Segment::straight(line[first], line[last]);
    std::pair<double, std::size_t> farthest{positionNoise, first};
    for (std::size_t index = first + 1; index < last; ++index) {
        const double off = chord.length() > 0 ? chord.distanceTo(line[index]) : distance(line[index], chord.start);
        farthest = std::max(farthest, {off, index});
    }
    if (farthest.second == first) {
        corners.push_back(line[last]);
        return;
    }
    addCorners(line, first, farthest.second, corners);
    addCorners(line, farthest.second, last, corners);
}

/// Adds up the changes of course in a track over about its first `length` metres.
double turningAlong(const Line &sightings, const Anchor &anchor, double length) {
    const Line line = bridged(sightings);
    Line corners{line.front()};
    addCorners(line, 0, line.size() - 1, corners);
    double turning = 0;
    double flown = 0;
    Point course = anchor.outward;
    for (const Segment &straight : pathThrough(corners)) {
        turning += std::abs(angleBetween(course, straight.startHeading()));
        course = straight.startHeading();
        flown += straight.length();
        // A corner lies in the middle of its turn, which may have begun this many metres earlier.
        constexpr double halfATurn = 2000;
        if (flown > length + halfATurn)
            break;
    }
    return turning;
}

} // namespace

double turningOf(const Path &route) {
    double turning = 0;
    for (const Segment &segment : route)
        turning += std::abs(segment.sweep);
    return turning;
}

double turningOf(const std::vector<Movement *> &movements, const Anchor &anchor, double length) {
    std::vector<double> turnings;
    turnings.reserve(movements.size());
    for (const Movement *movement : movements)
        turnings.push_back(turningAlong(movement->sightings, anchor, length));
    std::sort(turnings.begin(), turnings.end());
    return turnings.at(3 * turnings.size() / 4);
}

bool turnsAsFlown(const Path &route, double flown) {
    // The steps of a sparse track miss a part of each turn, most of all the last one.
    constexpr double missedShare = 0.2;
    constexpr double missedAngle = 25 * degree;
    return turningOf(route) <= (1 + missedShare) * flown + missedAngle;
}

} // namespace airportrisk
