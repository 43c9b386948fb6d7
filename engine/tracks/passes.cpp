#include "engine/tracks/passes.h"

namespace airportrisk {

namespace {

double misfitOf(const Pass &pass) {
    return pass.offset + 0.05 * std::max({pass.from - pass.length, -pass.to, 0.0});
}

bool isHeading(const Flight &flight, std::size_t index, Point axis) {
    const Point course = flight[std::min(index + 2, flight.size() - 1)].place - flight[index < 2 ? 0 : index - 2].place;
    return dot(course, axis) > std::cos(25 * degree) * norm(course);
}

void addPasses(const Flight &flight, const Place &place, int placeIndex, double reach, std::vector<Pass> &passes) {
    const Point axis = place.heading();
    const double length = distance(place.nearEnd, place.farEnd);
    std::optional<Pass> pass;
    bool isSeen = false; // the straight line across a gap may follow a runway by chance
    const auto finish = [&] {
        if (pass && isSeen && pass->to - pass->from >= 300) {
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
        if (beyond > reach + 500 || across > 120 + 0.15 * beyond || !isHeading(flight, index, axis))
            continue;
        if (pass && index > pass->last + 3)
            finish();
        if (!pass)
            pass = Pass{placeIndex, index, index, along, along, 0, length};
        pass->last = index;
        pass->to = along;
        pass->offset += across / (1 + beyond / 800);
        isSeen = isSeen || flight[index].isSeen;
    }
    finish();
}

} // namespace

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

int rivalRunway(const Flight &flight, const Pass &pass, Phase phase, const Scenario &scenario) {
    constexpr std::size_t span = 3;
    const bool takesOff = phase == Phase::Takeoff;
    std::size_t nearest = takesOff ? pass.first : pass.last;
    while (!flight[nearest].isSeen && nearest != (takesOff ? pass.last : pass.first))
        nearest = takesOff ? nearest + 1 : nearest - 1;
    const Point seen = flight[nearest].place;
    const Point outward =
        flight[takesOff ? std::min(nearest + span, flight.size() - 1) : nearest - std::min(nearest, span)].place - seen;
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
        if (index == pass.place || other.isHelipad || dot(other.heading(), own.heading()) < std::cos(15 * degree))
            continue;
        if (const auto [otherSeen, otherHeld] = missesOf(other); otherSeen < 2 * ownSeen || otherHeld < ownHeld)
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
