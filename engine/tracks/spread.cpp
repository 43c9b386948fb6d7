#include "engine/tracks/spread.h"

#include "engine/tracks/centre_line.h"
#include "engine/tracks/median.h"

namespace airportrisk {
namespace {

/// Returns a point and a unit heading for each station along a route.
std::vector<Anchor> stationsOn(const Path &route) {
    std::vector<Anchor> stations;
    double passed = 0;
    for (const Segment &segment : route) {
        while (static_cast<double>(stations.size()) * stationSpacing <= passed + segment.length()) {
            const double along = static_cast<double>(stations.size()) * stationSpacing - passed;
            stations.push_back({segment.pointAt(along), segment.headingAt(along)});
        }
        passed += segment.length();
    }
    return stations;
}

/// Returns where the track crosses each station's perpendicular, as y, or NaN if it does not. Both advance together, so
/// that a circuit's legs stay apart. A crossing only counts between two stations that are known in `seen`.
Line offsetsOf(const std::vector<Anchor> &stations, const Line &track, const Line &seen) {
    Line offsets(stations.size(), {std::nan(""), std::nan("")});
    std::size_t next = 1;
    for (std::size_t station = 0; station < stations.size(); ++station) {
        const auto ahead = [&](std::size_t index) {
            return dot(track[index] - stations[station].point, stations[station].outward);
        };
        // A track that is unknown here keeps pace with the route.
        const auto isBehind = [&](std::size_t index) {
            return isKnown(track[index]) ? ahead(index) < 0 : index <= station;
        };
        while (next < track.size() && isBehind(next))
            ++next;
        if (next >= track.size())
            break;
        if (!isKnown(seen[next]) || !isKnown(seen[next - 1]) || ahead(next - 1) > stationSpacing / 2 ||
            ahead(next) <= ahead(next - 1))
            continue;
        const Point crossing =
            track[next - 1] + ahead(next - 1) / (ahead(next - 1) - ahead(next)) * (track[next] - track[next - 1]);
        offsets[station] = {0, cross(stations[station].outward, crossing - stations[station].point)};
    }
    return offsets;
}

/// Returns the offsets that are known at a station.
Sample knownAt(const std::vector<Line> &tracks, std::size_t station) {
    Sample sample;
    for (const Line &track : tracks)
        if (isKnown(track[station]))
            sample.push_back(track[station].y);
    return sample;
}

/// The median offset at a station, and how far from it an offset still belongs to the bundle. Beyond that lie stray
/// points, and aircraft that join later.
struct Core {
    double middle;
    double limit;

    bool lacks(double offset) const { return std::abs(offset - middle) > limit; }
};

Core coreOf(Sample offsets) {
    const double middle = medianOf(offsets);
    for (double &offset : offsets)
        offset = std::abs(offset - middle);
    constexpr double medianOfGaussian = 0.674; // of |t|, in sigmas
    constexpr double bundleSigmas = 3.5;       // one Gaussian offset in 2,000 lies farther out
    constexpr double extraForFew = 20;         // sigmas, over the count: the median of a few is itself unsure
    constexpr double leastWidth = 5;           // in metres, for tracks that nearly coincide
    const double sigmas = bundleSigmas + extraForFew / static_cast<double>(offsets.size());
    return {middle, sigmas * medianOf(offsets) / medianOfGaussian + leastWidth};
}

/// Returns how far the movements' mean lies to the left of each station, as y, for as far as any is sighted.
Line meanOffsetsOf(const std::vector<Anchor> &stations, const std::vector<Movement *> &movements) {
    std::vector<Line> tracks;
    tracks.reserve(movements.size());
    for (const Movement *movement : movements) {
        Line &track = tracks.emplace_back(offsetsOf(stations, bridged(movement->sightings), movement->sightings));
        if (!isKnown(track.front()))
            track.front() = {};
    }
    for (std::size_t station = 0; station < stations.size(); ++station) {
        const Sample sample = knownAt(tracks, station);
        constexpr std::size_t judgedFromOneIn = 3; // a smaller part of the tracks does not show where the bundle is
        if (judgedFromOneIn * sample.size() < tracks.size())
            continue;
        const Core core = coreOf(sample);
        for (Line &track : tracks)
            if (core.lacks(track[station].y))
                track[station].y = core.middle; // so that it does not pull the mean
    }
    std::vector<const Line *> lines;
    lines.reserve(tracks.size());
    for (const Line &track : tracks)
        lines.push_back(&track);
    return centreLineOf(lines);
}

} // namespace

Offsets::Offsets(const Path &route, const std::vector<Movement *> &movements) {
    const std::vector<Anchor> stations = stationsOn(route);
    std::vector<Line> tracks;
    tracks.reserve(movements.size());
    for (const Movement *movement : movements)
        tracks.push_back(offsetsOf(stations, movement->stations, movement->stations));
    for (std::size_t station = 0; station < stations.size(); ++station) {
        Sample sample = knownAt(tracks, station);
        const std::size_t seen = sample.size();
        const Core core = coreOf(sample);
        sample.erase(std::remove_if(sample.begin(), sample.end(), [&core](double y) { return core.lacks(y); }),
                     sample.end());
        const double freedom = std::max(static_cast<double>(sample.size()) - 1, 0.0);
        const double squares = freedom > 0 ? freedom * boost::math::statistics::sample_variance(sample) : 0;
        mStations.push_back({freedom, squares, static_cast<double>(seen - sample.size())});
    }
}

void Offsets::add(const Offsets &other) {
    mStations.resize(std::max(mStations.size(), other.mStations.size()));
    for (std::size_t station = 0; station < other.mStations.size(); ++station) {
        mStations[station].freedom += other.mStations[station].freedom;
        mStations[station].squares += other.mStations[station].squares;
        mStations[station].leftOut += other.mStations[station].leftOut;
    }
}

Line recentred(const Path &route, const std::vector<Movement *> &movements) {
    const std::vector<Anchor> stations = stationsOn(route);
    const Line mean = meanOffsetsOf(stations, movements);
    Line line{route.front().start};
    double shift = 0;
    for (std::size_t station = 1; station < stations.size(); ++station) {
        if (station < mean.size())
            shift = mean[station].y;
        line.push_back(stations[station].point + shift * leftOf(stations[station].outward));
    }
    const Segment &last = route.back();
    const Point end = last.end + shift * leftOf(last.endHeading());
    if (line.size() > 1 && dot(end - line.back(), last.endHeading()) < stationSpacing / 2)
        line.pop_back(); // A short last piece would have no direction to speak of.
    line.push_back(end);
    return line;
}

} // namespace airportrisk
