#include "engine/tracks/cleaning.h"

#include "engine/geometry/path.h"

#include <functional>
#include <numeric>

namespace airportrisk {

namespace {

using Indices = std::vector<std::size_t>;

/// Tells whether a point repeats an earlier position while in flight. An aircraft that stands still repeats its
/// position too, but it was slow before.
bool isStale(const Track &kept, const TrackPoint &point) {
    constexpr std::size_t remembered = 10; // the number of earlier points that a feed may send again
    constexpr double samePlace = 0.01;     // in metres
    constexpr double speedSpan = 4;        // in seconds: the speed is taken over at least this long, if possible
    constexpr double slowestFlight = 25;   // in m/s; a slower aircraft may have come to a stop
    const auto oldest = kept.end() - static_cast<std::ptrdiff_t>(std::min(kept.size(), remembered));
    if (std::none_of(oldest, kept.end(),
                     [&point](const TrackPoint &old) { return distance(old.place, point.place) < samePlace; }))
        return false;
    auto before = kept.end() - 1;
    while (before != oldest && kept.back().time - before->time < speedSpan)
        --before;
    return distance(before->place, kept.back().place) > slowestFlight * (kept.back().time - before->time);
}

/// Tells whether an aircraft with this usual speed has the time to fly to a point, turn there, and fly on to the next.
bool isFlownCorner(const TrackPoint &before, const TrackPoint &point, const TrackPoint &after, double usualSpeed) {
    constexpr double shortestStep = 15; // in seconds; two such steps give a quarter turn at the standard rate
    constexpr double speedMargin = 1.5; // for the wind, and for steps that cut the turns
    const auto isFlown = [usualSpeed](const TrackPoint &from, const TrackPoint &to) {
        const double seconds = to.time - from.time;
        return seconds > shortestStep && distance(from.place, to.place) < speedMargin * usualSpeed * seconds;
    };
    return isFlown(before, point) && isFlown(point, after);
}

/// Tells whether a point is too far to reach from most of its neighbours, or is a spike between the two beside it.
bool isStray(const Track &track, std::size_t index, const TrackPoint *lastKept, double usualSpeed) {
    constexpr std::size_t eitherSide = 3; // the neighbours that are asked, before and after it
    constexpr double widestCorner = 0.6;  // of the chord; a right-angled corner lies half the chord off it
    const TrackPoint &point = track[index];
    int unreachable = 0;
    int neighbours = 0;
    const std::size_t end = std::min(index + eitherSide + 1, track.size());
    for (std::size_t other = index - std::min(index, eitherSide); other < end; ++other) {
        if (other == index)
            continue;
        ++neighbours;
        const double range = positionNoise + fastestFlight * std::abs(point.time - track[other].time);
        if (distance(point.place, track[other].place) > range)
            ++unreachable;
    }
    if (2 * unreachable > neighbours)
        return true;
    if (lastKept == nullptr || index + 1 == track.size())
        return false;
    const Segment chord = Segment::straight(lastKept->place, track[index + 1].place);
    const double off = chord.length() > 0 ? chord.distanceTo(point.place) : distance(point.place, chord.start);
    return off > std::max(positionNoise, widestCorner * chord.length()) &&
           !isFlownCorner(*lastKept, point, track[index + 1], usualSpeed);
}

/// Removes the points for which `goes` is true, and returns how many went. `goes` is also shown the points kept so far.
std::size_t dropWhere(Track &track, const std::function<bool(std::size_t index, const Track &kept)> &goes) {
    Track kept;
    kept.reserve(track.size());
    for (std::size_t index = 0; index < track.size(); ++index)
        if (!goes(index, kept))
            kept.push_back(track[index]);
    std::swap(track, kept);
    return kept.size() - track.size();
}

/// Tells whether an aircraft can fly from one point to the other in the time between them. Without times it can.
bool canReach(const TrackPoint &a, const TrackPoint &b) {
    return !(distance(a.place, b.place) > 2 * positionNoise + fastestFlight * std::abs(b.time - a.time));
}

/// Tells whether an aircraft can climb or descend from the height of one point to that of the other.
bool canClimb(const TrackPoint &a, const TrackPoint &b) {
    constexpr double heightNoise = 150;   // in metres: a smaller jump is always believed
    constexpr double steepestSlope = 0.5; // in metres per metre flown
    // In a gap of over this many seconds it may have circled, climbing or descending at up to this many m/s.
    constexpr double shortestGap = 60;
    constexpr double fastestClimb = 20;
    const double seconds = std::abs(b.time - a.time);
    if (seconds > longestSilence)
        return true;
    const double byCircling = seconds > shortestGap ? fastestClimb * seconds : 0;
    return std::abs(b.height - a.height) < heightNoise + steepestSlope * distance(a.place, b.place) + byCircling;
}

/// A test of whether one point can follow another.
using Connection = bool (*)(const TrackPoint &, const TrackPoint &);

/// Follows the points away from a believed first one, and marks each run that does not connect to what came before.
void markLooseRuns(const Track &track, const Indices &points, Connection connects, double longest,
                   std::vector<bool> &isLoose) {
    constexpr std::size_t pointsToSettle = 5; // the last believed point may itself be a little off
    std::size_t believed = 0;
    for (std::size_t first = 1, end = 2; first < points.size(); first = end++) {
        while (end < points.size() && connects(track[points[end - 1]], track[points[end]]))
            ++end;
        std::size_t entry = first;
        while (entry < std::min(end, first + pointsToSettle) &&
               !connects(track[points[believed]], track[points[entry]]))
            ++entry;
        const bool lasts = std::abs(track[points[end - 1]].time - track[points[first]].time) > longest;
        if (entry == first + pointsToSettle)
            entry = lasts ? first : end;
        for (std::size_t index = first; index < entry; ++index)
            isLoose[points[index]] = true;
        if (entry < end)
            believed = end - 1;
    }
}

/// Cuts the points into runs wherever one cannot follow the last, and marks the runs that do not connect to the one
/// that goes farthest. A run that lasts longer than `longest` seconds is believed anyway.
std::vector<bool> looseRuns(const Track &track, const Indices &points, Connection connects, double longest) {
    std::vector<bool> isLoose(track.size());
    std::pair<double, std::ptrdiff_t> farthest{0, 0}; // the length of the longest run, and where it ends
    double length = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const TrackPoint &before = track[points[index - 1]];
        const TrackPoint &point = track[points[index]];
        length = connects(before, point) ? length + distance(before.place, point.place) : 0;
        farthest = std::max(farthest, {length, index});
    }
    if (points.empty())
        return isLoose;
    const auto start = points.begin() + farthest.second;
    markLooseRuns(track, {start, points.end()}, connects, longest, isLoose);
    markLooseRuns(track, {std::make_reverse_iterator(start + 1), points.rend()}, connects, longest, isLoose);
    return isLoose;
}

Indices withHeight(const Track &track) {
    Indices known;
    for (std::size_t index = 0; index < track.size(); ++index)
        if (!std::isnan(track[index].height))
            known.push_back(index);
    return known;
}

/// Tells whether a height lies steeply above both its neighbours, or steeply below both.
bool isSpike(const TrackPoint &before, const TrackPoint &point, const TrackPoint &after) {
    // A true peak or dip is no sharper than this many metres, plus this slope.
    constexpr double leastSpike = 30;
    constexpr double steepestPeak = 0.2;
    const auto isSteep = [&point](const TrackPoint &other) {
        return std::abs(point.height - other.height) > leastSpike + steepestPeak * distance(point.place, other.place);
    };
    return (point.height - before.height) * (point.height - after.height) > 0 && isSteep(before) && isSteep(after);
}

/// Makes the heights unknown that do not connect to the rest or are spikes, and returns how many those are.
std::size_t forgetStrayHeights(Track &track) {
    const Indices known = withHeight(track);
    const std::vector<bool> isLoose = looseRuns(track, known, canClimb, infinity);
    for (const std::size_t index : known)
        if (isLoose[index])
            track[index].height = std::nan("");
    const Indices left = withHeight(track);
    for (std::size_t at = 1, before = 0; at + 1 < left.size(); ++at) {
        if (isSpike(track[left[before]], track[left[at]], track[left[at + 1]]))
            track[left[at]].height = std::nan("");
        else
            before = at;
    }
    return known.size() - withHeight(track).size();
}

} // namespace

CleaningCounts cleanTrack(Track &track) {
    CleaningCounts counts;
    counts.stalePoints =
        dropWhere(track, [&track](std::size_t index, const Track &kept) { return isStale(kept, track[index]); });
    const double usualSpeed = medianSpeed(&track, &track + 1).value_or(0);
    counts.strayPoints = dropWhere(track, [&](std::size_t index, const Track &kept) {
        return isStray(track, index, kept.empty() ? nullptr : &kept.back(), usualSpeed);
    });
    Indices all(track.size());
    std::iota(all.begin(), all.end(), 0);
    constexpr double longestJump = 90; // in seconds; a run of displaced points that lasts longer is believed
    const std::vector<bool> isLoose = looseRuns(track, all, canReach, longestJump);
    counts.strayPoints += dropWhere(track, [&isLoose](std::size_t index, const Track &) { return isLoose[index]; });
    counts.strayHeights = forgetStrayHeights(track);
    return counts;
}

} // namespace airportrisk
