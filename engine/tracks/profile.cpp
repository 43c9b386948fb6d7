#include "engine/tracks/profile.h"

#include "engine/tracks/median.h"

namespace airportrisk {

namespace {

constexpr double usualGlideSlope = 0.0524; // 3 degrees
constexpr double flattestDescent = 0.02;
constexpr double usualClimb = 0.1;
/// In metres past the threshold, where a glide path meets the runway.
constexpr double aimingPoint = 150;

/// The known heights (y) along the pass and for 1.5 km of seen flight on its airborne side, against the distance
/// along the axis (x) as if all were flown on it.
Line heightsOf(const Flight &flight, const Pass &pass, Phase phase) {
    constexpr int stationsBeside = 15;
    std::size_t first = pass.first;
    std::size_t last = pass.last;
    for (int seen = 0; seen < stationsBeside && (phase == Phase::Takeoff ? last + 1 < flight.size() : first > 0);)
        seen += flight[phase == Phase::Takeoff ? ++last : --first].isSeen ? 1 : 0;
    Line heights;
    for (std::size_t index = first; index <= last; ++index)
        if (flight[index].isSeen && !std::isnan(flight[index].height))
            heights.push_back(
                {pass.from + stationSpacing * (static_cast<double>(index) - static_cast<double>(pass.first)),
                 flight[index].height});
    return heights;
}

double medianHeight(const Line &heights, double from, double to) {
    std::vector<double> values;
    for (const Point point : heights)
        if (point.x >= from && point.x <= to)
            values.push_back(point.y);
    return medianOf(std::move(values));
}

/// Holds the first quarter against the last, since single heights jitter. `sign` is 1 for a climb.
Profile shapeOf(const Line &heights, double sign) {
    if (heights.size() < 6)
        return {};
    const std::size_t quarter = heights.size() / 4;
    const double gain = medianHeight(heights, heights[heights.size() - 1 - quarter].x, infinity) -
                        medianHeight(heights, -infinity, heights[quarter].x);
    const bool isSloped = sign * gain > std::max(10.0, 0.0075 * (heights.back().x - heights.front().x));
    return {!isSloped, isSloped};
}

/// Where the descending part of the final approach points to.
double groundOfGlidePath(const Line &heights, double from, double threshold) {
    constexpr std::size_t span = 3;
    Line descending;
    std::vector<double> slopes;
    for (std::size_t index = span; index < heights.size() && heights[index].x < threshold; ++index) {
        const Point step = heights[index] - heights[index - span];
        if (heights[index].x >= from && -step.y > flattestDescent * step.x) {
            descending.push_back(heights[index] - 0.5 * step);
            slopes.push_back(-step.y / step.x);
        }
    }
    const double slope = medianOf(slopes);
    std::vector<double> grounds;
    for (const Point point : descending)
        grounds.push_back(point.y - slope * (threshold + aimingPoint - point.x));
    return grounds.size() < 5 ? std::nan("") : medianOf(grounds);
}

Profile landingProfile(const Flight &flight, const Pass &pass, double threshold) {
    Line heights = heightsOf(flight, pass, Phase::Landing);
    while (!heights.empty() && heights.back().x > std::max(pass.length / 2, threshold + 500))
        heights.pop_back();
    Profile profile = shapeOf(heights, -1);
    if (heights.empty())
        return profile;
    const double byLastHeight =
        heights.back().y - usualGlideSlope * std::max(threshold + aimingPoint - heights.back().x, 0.0);
    const double byGlidePath = groundOfGlidePath(heights, pass.from, threshold);
    profile.ground = std::isnan(byGlidePath) ? byLastHeight : byGlidePath;
    profile.overGround = byLastHeight - profile.ground;
    // Some feeds fill the runway with invented heights, and a go-around has none of the ground.
    if (const double onRunway = medianHeight(heights, threshold + 2 * aimingPoint, infinity);
        std::abs(onRunway - profile.ground) < 45)
        profile.ground = onRunway;
    return profile;
}

Profile takeoffProfile(const Flight &flight, const Pass &pass) {
    const Line heights = heightsOf(flight, pass, Phase::Takeoff);
    Profile profile = shapeOf(heights, 1);
    profile.ground = medianHeight(heights, -infinity, pass.length / 3);
    if (std::isnan(profile.ground) && !heights.empty()) {
        profile.ground = heights.front().y - usualClimb * std::max(heights.front().x - pass.length / 2, 0.0);
        profile.doubt = usualClimb * (heights.front().x - pass.length / 3);
    }
    return profile;
}

/// NaN unless the track descends towards this runway direction.
double glideSlopeTo(const Place &place, const Track &track) {
    std::vector<double> slopes;
    const TrackPoint *from = nullptr;
    for (const TrackPoint &to : track) {
        const double before = -dot(to.place - place.nearEnd, place.heading());
        if (std::isnan(to.height) || before < 0 || before > 8000 ||
            std::abs(cross(place.heading(), to.place - place.nearEnd)) > 120 + 0.15 * before)
            continue;
        const double step = from != nullptr ? dot(to.place - from->place, place.heading()) : -infinity;
        if (std::abs(step) < 500)
            continue;
        if (from != nullptr && step > 0 && step < 4000 &&
            !(to.time - from->time > 120)) // not from one flight to the next
            slopes.push_back((from->height - to.height) / step);
        from = &to;
    }
    const double slope = slopes.size() >= 3 ? medianOf(std::move(slopes)) : 0;
    return slope > flattestDescent ? slope : std::nan("");
}

} // namespace

Profile profileOf(const Flight &flight, const Pass &pass, const Scenario &scenario, Phase phase) {
    return phase == Phase::Takeoff ? takeoffProfile(flight, pass)
                                   : landingProfile(flight, pass, scenario.places[pass.place].displacement);
}

double glideSlopeOf(const std::vector<const Track *> &tracks, const Scenario &scenario) {
    constexpr std::size_t enough = 2000;
    std::vector<double> slopes;
    for (std::size_t index = 0; index < tracks.size() && slopes.size() < enough; ++index)
        for (const Place &place : scenario.places)
            if (const double slope = glideSlopeTo(place, *tracks[index]); !std::isnan(slope))
                slopes.push_back(slope);
    return medianOf(slopes);
}

} // namespace airportrisk
