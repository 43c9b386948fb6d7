#include "engine/tracks/passes.h"
#include "engine/tracks/median.h"

namespace airportrisk {

namespace {

/// In metres. A flight that follows an axis for less than this only crosses it.
constexpr double shortestPass = 300;
/// In metres beyond the reach. It lets a flight that is lost just within reach still have a pass long enough to count.
constexpr double roomForPass = 500;
/// A pass goes on if the flight is back on the axis within this many stations.
constexpr std::size_t longestStepInPass = 3;
/// In metres beyond the runway. There an offset counts for half, since aircraft fan out as they get farther.
constexpr double offsetHalvesAt = 800;

/// Rates how badly a pass fits its runway, in metres: by its offset, and by how far it stays short of the runway.
double misfitOf(const Pass &pass) {
    constexpr double weightOfGap = 0.05; // a gap of 20 m along the axis counts as an offset of 1 m
    return pass.offset + weightOfGap * std::max({pass.from - pass.length, -pass.to, 0.0});
}

/// Tells whether the flight goes in the direction of the axis at a station.
bool isHeading(const Flight &flight, std::size_t index, Point axis) {
    constexpr std::size_t eitherSide = 2;       // stations; over 400 m, noise hardly moves the course
    constexpr double widestAngle = 25 * degree; // a flight at a wider angle crosses the axis or turns off it
    const Point ahead = flight[std::min(index + eitherSide, flight.size() - 1)].place;
    const Point behind = flight[index - std::min(index, eitherSide)].place;
    const Point course = ahead - behind;
    return dot(course, axis) > std::cos(widestAngle) * norm(course);
}

/// Adds the passes of a flight along one runway direction.
void addPasses(const Flight &flight, const Place &place, int placeIndex, double reach, std::vector<Pass> &passes) {
    const Point axis = place.heading();
    const double length = distance(place.nearEnd, place.farEnd);
    std::optional<Pass> pass;
    bool isSeen = false; // the straight line across a gap may follow a runway by chance
    const auto finish = [&] {
        if (pass && isSeen && pass->to - pass->from >= shortestPass) {
            pass->offset /= static_cast<double>(pass->last - pass->first + 1);
            passes.push_back(*pass);
        }
        pass.reset();
        isSeen = false;
    };
    for (std::size_t index = 0; index < flight.size(); ++index) {
        const double along = dot(flight[index].place - place.nearEnd, axis);
        const double across = std::abs(cross(axis, flight[index].place - place.nearEnd));
        const double beyond = std::max({-along, along - length, 0.0});
        if (beyond > reach + roomForPass || across > funnelHalfWidth(beyond) || !isHeading(flight, index, axis))
            continue;
        if (pass && index > pass->last + longestStepInPass)
            finish();
        if (!pass)
            pass = Pass{placeIndex, index, index, along, along, 0, length};
        pass->last = index;
        pass->to = along;
        pass->offset += across / (1 + beyond / offsetHalvesAt);
        isSeen = isSeen || flight[index].isSeen;
    }
    finish();
}

} // namespace

double funnelHalfWidth(double beyond) {
    constexpr double atRunway = 120;  // in metres: room for the runway itself and for errors in the positions
    constexpr double widening = 0.15; // per metre, which is 8.5 degrees to either side
    return atRunway + widening * beyond;
}

std::vector<Pass> passesOf(const Flight &flight, const Scenario &scenario, double reach) {
    std::vector<Pass> passes;
    for (int place = 0; place < static_cast<int>(scenario.places.size()); ++place)
        if (!scenario.places[place].isHelipad)
            addPasses(flight, scenario.places[place], place, reach, passes);
    std::stable_sort(passes.begin(), passes.end(),
                     [](const Pass &a, const Pass &b) { return misfitOf(a) < misfitOf(b); });
    std::vector<Pass> distinct;
    for (const Pass &pass : passes)
        if (std::none_of(distinct.begin(), distinct.end(), [&pass](const Pass &better) {
                return pass.first <= better.last && better.first <= pass.last;
            }))
            distinct.push_back(pass);
    std::sort(distinct.begin(), distinct.end(), [](const Pass &a, const Pass &b) { return a.first < b.first; });
    return distinct;
}

double offsetAlongside(const Flight &flight, const Place &place, double reach) {
    constexpr double widestOffset = 1000;       // in metres; farther out lies the downwind leg of a circuit
    constexpr double fastestTaxiAlongside = 18; // in m/s; a taxiway runs alongside too
    const Point axis = place.heading();
    const double length = distance(place.nearEnd, place.farEnd);
    std::vector<double> offsets;
    for (std::size_t index = 1; index < flight.size(); ++index) {
        const double along = dot(flight[index].place - place.nearEnd, axis);
        const double across = cross(axis, flight[index].place - place.nearEnd);
        const bool isNear = along > -reach && along < length + reach && std::abs(across) < widestOffset;
        const bool taxis = fastestTaxiAlongside * (flight[index].time - flight[index - 1].time) > stationSpacing;
        if (isNear && flight[index].isSeen && !taxis && isHeading(flight, index, axis))
            offsets.push_back(across);
    }
    return medianOf(std::move(offsets));
}

int otherPossibleRunway(const Flight &flight, const Pass &pass, Phase phase, const Scenario &scenario) {
    constexpr std::size_t courseSpan = 3;          // the stations over which the course is taken
    constexpr double widestParallel = 15 * degree; // runways at a wider angle are told apart by the course
    constexpr double clearlyFarther = 2;           // times as far from the other axis as from its own
    const bool takesOff = phase == Phase::Takeoff;
    const std::size_t farthest = takesOff ? pass.last : pass.first;
    std::size_t nearest = takesOff ? pass.first : pass.last;
    while (!flight[nearest].isSeen && nearest != farthest)
        nearest = takesOff ? nearest + 1 : nearest - 1;
    const Point seen = flight[nearest].place;
    const std::size_t fartherOut =
        takesOff ? std::min(nearest + courseSpan, flight.size() - 1) : nearest - std::min(nearest, courseSpan);
    const Point outward = flight[fartherOut].place - seen;
    // How far the flight is off a runway's axis: where it was seen, and at the runway if it had held its course.
    const auto missesOf = [&](const Place &place) {
        const Point end = takesOff ? place.farEnd : place.nearEnd;
        const double across = cross(place.heading(), seen - end);
        const double steps = dot(seen - end, place.heading()) / dot(outward, place.heading());
        return std::pair(std::abs(across), std::abs(across - std::max(steps, 0.0) * cross(place.heading(), outward)));
    };
    const Place &own = scenario.places[pass.place];
    const auto [ownSeen, ownHeld] = missesOf(own);
    for (int index = 0; index < static_cast<int>(scenario.places.size()); ++index) {
        const Place &other = scenario.places[index];
        if (index == pass.place || other.isHelipad || dot(other.heading(), own.heading()) < std::cos(widestParallel))
            continue;
        const auto [otherSeen, otherHeld] = missesOf(other);
        if (otherSeen < clearlyFarther * ownSeen || otherHeld < ownHeld)
            return index;
    }
    return -1;
}

double distanceToRunway(Point point, const Scenario &scenario) {
    double least = infinity;
    for (const Place &place : scenario.places)
        if (!place.isHelipad)
            least = std::min(least, Segment::straight(place.nearEnd, place.farEnd).distanceTo(point));
    return least;
}

} // namespace airportrisk
