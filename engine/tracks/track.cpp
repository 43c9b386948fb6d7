#include "engine/tracks/track.h"

#include "engine/geometry/path.h"

namespace airportrisk {
namespace {

/// In metres and seconds.
constexpr double positionNoise = 150;
constexpr double fastestTaxi = 13;
constexpr double longestSilence = 600;
constexpr double longestMeasuredTime = 30;
constexpr double longestMeasuredStep = 1500;

/// Too fast to reach from most of its neighbours, or a spike between the two beside it.
bool isStray(const Track &track, std::size_t index, const TrackPoint *lastKept) {
    const TrackPoint &point = track[index];
    int unreachable = 0;
    int neighbours = 0;
    for (std::size_t other = index < 3 ? 0 : index - 3; other < std::min(index + 4, track.size()); ++other) {
        neighbours += other != index ? 1 : 0;
        unreachable += distance(point.place, track[other].place) >
                               positionNoise + fastestFlight * std::abs(point.time - track[other].time)
                           ? 1
                           : 0;
    }
    if (2 * unreachable > neighbours)
        return true;
    if (lastKept == nullptr || index + 1 == track.size())
        return false;
    const Segment chord = Segment::straight(lastKept->place, track[index + 1].place);
    const double off = chord.length() > 0 ? chord.distanceTo(point.place) : distance(point.place, chord.start);
    // A right-angled corner lies half the chord off it.
    return off > std::max(positionNoise, 0.6 * chord.length());
}

/// Over the next half minute, so that noise in place and time does not count.
bool isTaxiing(const Track &track, std::size_t index) {
    constexpr double span = 30;
    std::size_t later = index;
    while (later + 1 < track.size() && track[later].time - track[index].time < span)
        ++later;
    const double seconds = track[later].time - track[index].time;
    return seconds >= span && seconds < 3 * span &&
           distance(track[index].place, track[later].place) < fastestTaxi * seconds && !(track[index].height > 150);
}

} // namespace

std::optional<double> medianSpeed(const std::vector<Track> &tracks) {
    std::vector<double> speeds;
    for (const Track &track : tracks)
        for (std::size_t index = 1; index < track.size(); ++index) {
            const double step = distance(track[index - 1].place, track[index].place);
            const double time = track[index].time - track[index - 1].time;
            if (step > 20 && !std::isnan(time))
                speeds.push_back(time > 0 ? step / time : infinity);
        }
    if (speeds.empty())
        return {};
    const auto middle = speeds.begin() + static_cast<std::ptrdiff_t>(speeds.size() / 2);
    std::nth_element(speeds.begin(), middle, speeds.end());
    return *middle;
}

std::size_t dropStrayPoints(Track &track) {
    Track kept;
    kept.reserve(track.size());
    for (std::size_t index = 0; index < track.size(); ++index)
        if (!isStray(track, index, kept.empty() ? nullptr : &kept.back()))
            kept.push_back(track[index]);
    const std::size_t dropped = track.size() - kept.size();
    track = std::move(kept);
    return dropped;
}

std::vector<Flight> flightsIn(const Track &track, const Box &area) {
    std::vector<Flight> flights(1);
    const auto interrupt = [&flights] {
        if (!flights.back().empty())
            flights.emplace_back();
    };
    const bool hasTimes = !track.empty() && !std::isnan(track.front().time);
    const TrackPoint *from = nullptr;
    double untilStation = 0;
    for (std::size_t index = 0; index < track.size(); ++index) {
        const TrackPoint &to = track[index];
        const double step = from != nullptr ? distance(from->place, to.place) : 0;
        const bool stops = hasTimes && isTaxiing(track, index);
        if (from == nullptr || to.time - from->time > longestSilence ||
            (!area.contains(from->place) && !area.contains(to.place))) {
            interrupt();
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
            if (area.contains(place))
                flights.back().push_back({place, from->height + share * (to.height - from->height), isMeasured});
            untilStation += stationSpacing;
        }
        untilStation -= step;
        from = stops ? nullptr : &to;
    }
    if (flights.back().empty())
        flights.pop_back();
    return flights;
}

} // namespace airportrisk
