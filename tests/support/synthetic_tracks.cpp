#include "tests/support/synthetic_tracks.h"

namespace airportrisk::test {

Track trackAlong(const Path &route, Phase phase, const TrackNoise &noise, Dice &dice) {
    constexpr double step = 240;
    const double sigmas = dice.normal();
    const double first = -dice.between(900, 1200);
    const double gapFrom = dice.unit() < noise.gapShare ? dice.between(1000, 9000) : infinity;
    Track track;
    for (int index = 0; first + index * step < lengthOf(route); ++index) {
        const double s = first + index * step;
        const Segment last = s > 1 ? partOf(route, 0, s).back() : route.front();
        const Point heading = s > 1 ? last.endHeading() : last.startHeading();
        Point place = (s > 1 ? last.end : last.start + s * heading) +
                      sigmas * (noise.sigma0 + noise.sigma1 * std::max(s, 0.0)) * leftOf(heading);
        if (dice.unit() < noise.strayShare) {
            const double jump = dice.between(800, 20000);
            place = place + jump * fromBearing(dice.between(0, 360));
        }
        if (s < gapFrom || s > gapFrom + 2500)
            track.push_back(
                {place, phase == Phase::Takeoff ? 4.0 * index : 1000 - 4.0 * index, 0.06 * std::max(s, 0.0)});
    }
    if (phase == Phase::Landing)
        std::reverse(track.begin(), track.end());
    return track;
}

Track thinned(const Track &track, const Sampling &sampling, Dice &dice) {
    Track kept;
    double due = track.front().time + dice.between(0, sampling.shortest);
    for (TrackPoint point : track) {
        if (point.time < due)
            continue;
        point.place = point.place + sampling.noise * Point{dice.normal(), dice.normal()};
        kept.push_back(point);
        if (static_cast<int>(kept.size()) % sampling.burst == 0)
            due = point.time + dice.between(sampling.shortest, sampling.longest);
    }
    return kept;
}

} // namespace airportrisk::test
