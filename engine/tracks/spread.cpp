#include "engine/tracks/spread.h"

namespace airportrisk {
namespace {

/// A point and a unit heading for each station.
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

/// Adds where the track crosses each station's perpendicular. Both advance together, so that a circuit's legs stay
/// apart.
void collectOffsets(const std::vector<Anchor> &stations, const Line &track, std::vector<Sample> &offsets) {
    std::size_t next = 1;
    for (std::size_t station = 0; station < stations.size(); ++station) {
        const auto ahead = [&](std::size_t index) {
            return dot(track[index] - stations[station].point, stations[station].outward);
        };
        // A track that is unknown here keeps pace with the route.
        while (next < track.size() && (isKnown(track[next]) ? ahead(next) < 0 : next <= station))
            ++next;
        if (next >= track.size())
            return;
        if (!isKnown(track[next]) || !isKnown(track[next - 1]) || ahead(next - 1) > stationSpacing / 2 ||
            ahead(next) <= ahead(next - 1))
            continue;
        const Point crossing =
            track[next - 1] + ahead(next - 1) / (ahead(next - 1) - ahead(next)) * (track[next] - track[next - 1]);
        offsets[station].push_back(cross(stations[station].outward, crossing - stations[station].point));
    }
}

} // namespace

Offsets::Offsets(const Path &route, const std::vector<Movement *> &movements) {
    const std::vector<Anchor> stations = stationsOn(route);
    std::vector<Sample> offsets(stations.size());
    for (const Movement *movement : movements)
        collectOffsets(stations, movement->stations, offsets);
    for (Sample &sample : offsets) {
        Moments &moments = mStations.emplace_back();
        if (sample.empty())
            continue;
        // What is left of stray points lies beyond 5 sigma, judged by the median: of a Gaussian, |t| has median 0.674
        // sigma.
        const auto middle = sample.begin() + static_cast<std::ptrdiff_t>(sample.size() / 2);
        std::nth_element(sample.begin(), middle, sample.end(),
                         [](double a, double b) { return std::abs(a) < std::abs(b); });
        const double limit = 5 / 0.674 * std::abs(*middle) + 10;
        for (const double offset : sample)
            if (std::abs(offset) <= limit)
                moments = {moments.count + 1, moments.sum + offset, moments.squares + offset * offset};
    }
}

void Offsets::add(const Offsets &other) {
    mStations.resize(std::max(mStations.size(), other.mStations.size()));
    for (std::size_t station = 0; station < other.mStations.size(); ++station) {
        const Moments &more = other.mStations[station];
        Moments &own = mStations[station];
        own = {own.count + more.count, own.sum + more.sum, own.squares + more.squares};
    }
}

Line Offsets::recentred(const Path &route) const {
    const std::vector<Anchor> stations = stationsOn(route);
    double most = 0;
    for (const Moments &moments : mStations)
        most = std::max(most, moments.count);
    Line line{route.front().start};
    double shift = 0;
    for (std::size_t station = 1; station < stations.size(); ++station) {
        // Where many are missing, as at the end of a turn's inside, the rest are not a fair sample.
        if (const Moments &moments = mStations[station]; moments.count > 0.7 * most)
            shift = moments.sum / moments.count;
        line.push_back(stations[station].point + shift * leftOf(stations[station].outward));
    }
    const Segment &last = route.back();
    const Point end = last.end + shift * leftOf(last.endHeading());
    if (line.size() > 1 && dot(end - line.back(), last.endHeading()) < stationSpacing / 2)
        line.pop_back(); // A short last piece would have no direction to speak of.
    line.push_back(end);
    return line;
}

Line Offsets::profile() const {
    Line points;
    for (std::size_t station = 0; station < mStations.size(); ++station)
        if (mStations[station].count > 0)
            points.push_back({static_cast<double>(station) * stationSpacing,
                              std::sqrt(mStations[station].squares / mStations[station].count)});
    return points;
}

std::optional<LinearScale> Offsets::fit() const {
    Sample x;
    Sample y;
    Sample counts;
    for (const Point point : profile()) {
        x.push_back(point.x);
        y.push_back(std::max(point.y, 0.1));
        counts.push_back(mStations[std::lround(point.x / stationSpacing)].count);
    }
    if (x.size() < 3)
        return {};
    const LinearScale scale = fitLinearScale(x, y, counts, 2); // exp(-(t / a)²) has a = sigma times root 2
    return LinearScale{scale.at0 / std::sqrt(2.0), scale.slope / std::sqrt(2.0)};
}

} // namespace airportrisk
