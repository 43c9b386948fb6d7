#include "engine/tracks/track.h"

#include "engine/geometry/path.h"

namespace airportrisk {
namespace {

/// In m/s, which is 25 knots. An aircraft on the airfield that is slower has ended its flight.
constexpr double taxiingSpeed = 13;
/// A step that takes both more seconds and more metres than this is a gap: it is bridged, but not measured in.
constexpr double longestMeasuredTime = 30;
constexpr double longestMeasuredStep = 1500;
/// In metres. A longer step may cut a turn by more than 15 m, so only its ends tell where the aircraft flew.
constexpr double longestSightedStep = 500;

/// Tells whether the aircraft moves at a taxiing speed over the next half minute, which is long enough for noise in
/// place and time not to count.
bool isTaxiing(const Track &track, std::size_t index) {
    constexpr double span = 30;              // in seconds
    constexpr double longestSpan = 3 * span; // across a longer gap it may have flown away and back
    std::size_t later = index;
    while (later + 1 < track.size() && track[later].time - track[index].time < span)
        ++later;
    const double seconds = track[later].time - track[index].time;
    return seconds >= span && seconds < longestSpan &&
           distance(track[index].place, track[later].place) < taxiingSpeed * seconds;
}

/// Tells whether the aircraft was out of sight for longer than it takes to fly from one point to the other.
bool mayHaveLanded(const TrackPoint &from, const TrackPoint &to) {
    constexpr double slowestFlight = 20; // in m/s
    constexpr double shortestStop = 120; // in seconds; a shorter gap leaves no time to land and leave again
    const double seconds = to.time - from.time;
    return seconds > shortestStop && distance(from.place, to.place) < slowestFlight * seconds;
}

} // namespace

std::optional<double> medianSpeed(const Track *first, const Track *last) {
    constexpr double leastMove = 20; // in metres; a parked aircraft's position wanders by less
    std::vector<double> speeds;
    for (; first != last; ++first) {
        const Track &track = *first;
        for (std::size_t index = 1; index < track.size(); ++index) {
            const double step = distance(track[index - 1].place, track[index].place);
            const double time = track[index].time - track[index - 1].time;
            if (step > leastMove && !std::isnan(time))
                speeds.push_back(time > 0 ? step / time : infinity);
        }
    }
    if (speeds.empty())
        return {};
    const auto middle = speeds.begin() + static_cast<std::ptrdiff_t>(speeds.size() / 2);
    std::nth_element(speeds.begin(), middle, speeds.end());
    return *middle;
}

std::vector<Flight> flightsIn(const Track &track, const Box &airfield, double reach) {
    const Box area = airfield.expandedBy(reach);
    const Box taxiways = airfield.expandedBy(airfieldMargin);
    std::vector<Flight> flights(1);
    const auto interrupt = [&flights] {
        if (!flights.back().empty())
            flights.emplace_back();
    };
    const bool hasTimes = !track.empty() && !std::isnan(track.front().time);
    const TrackPoint *from = nullptr;
    double untilStation = 0;
    double stoppedAt = -infinity;
    bool leavesAStop = false;
    for (std::size_t index = 0; index < track.size(); ++index) {
        const TrackPoint &to = track[index];
        const double step = from != nullptr ? distance(from->place, to.place) : 0;
        const bool stops = hasTimes && taxiways.contains(to.place) && isTaxiing(track, index);
        const bool startsAnew = from == nullptr || to.time - from->time > longestSilence || mayHaveLanded(*from, to) ||
                                (!area.contains(from->place) && !area.contains(to.place));
        if (startsAnew) {
            interrupt();
            leavesAStop = stoppedAt + longestSilence > to.time && taxiways.contains(to.place);
            if (stops)
                stoppedAt = to.time;
            untilStation = 0;
            from = stops ? nullptr : &to;
            continue;
        }
        // Steps no longer than the noise would add its zigzag to the distance flown.
        if (step < positionNoise && index + 1 < track.size() && !stops)
            continue;
        // The vertices of a line may lie far apart where it is straight.
        const bool isMeasured = !hasTimes || step <= longestMeasuredStep || to.time - from->time <= longestMeasuredTime;
        while (untilStation < step) {
            const double share = untilStation / step;
            const Point place = from->place + share * (to.place - from->place);
            if (area.contains(place)) {
                const double time = from->time + share * (to.time - from->time);
                const double height = from->height + share * (to.height - from->height);
                const double fromPoint = std::min(untilStation, step - untilStation);
                const bool isSeen = isMeasured || fromPoint < positionNoise;
                const bool isSighted = !hasTimes || step <= longestSightedStep || fromPoint <= stationSpacing / 2;
                const bool isOnGround = leavesAStop || (from->isOnGround && to.isOnGround);
                flights.back().push_back({place, time, height, isMeasured, isSeen, isOnGround, isSighted});
                leavesAStop = false;
            }
            untilStation += stationSpacing;
        }
        untilStation -= step;
        if (stops && !flights.back().empty()) {
            flights.back().back().isOnGround = true;
            stoppedAt = to.time;
        }
        from = stops ? nullptr : &to;
    }
    if (flights.back().empty())
        flights.pop_back();
    return flights;
}

} // namespace airportrisk
