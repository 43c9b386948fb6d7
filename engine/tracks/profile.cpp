#include "engine/tracks/profile.h"

#include "engine/tracks/median.h"

namespace airportrisk {

namespace {

/// The slope of a standard approach, which is 3 degrees.
constexpr double usualGlideSlope = 0.0524;
/// A gentler slope, of about a degree, is level flight and no part of a glide path.
constexpr double flattestDescent = 0.02;
/// The slope that is assumed for a climb whose start was not seen.
constexpr double usualClimb = 0.1;
/// In metres past the threshold, where a glide path meets the runway.
constexpr double aimingPoint = 150;

/// Returns the known heights (y) along the pass and for 1.5 km of seen flight on its airborne side, against the
/// distance along the axis (x) as if all were flown on it.
Line heightsOf(const Flight &flight, const Pass &pass, Phase phase) {
    constexpr int stationsBeside = 15;
    std::size_t first = pass.first;
    std::size_t last = pass.last;
    int seen = 0;
    if (phase == Phase::Takeoff) {
        while (seen < stationsBeside && last + 1 < flight.size()) {
            ++last;
            seen += flight[last].isSeen ? 1 : 0;
        }
    } else {
        while (seen < stationsBeside && first > 0) {
            --first;
            seen += flight[first].isSeen ? 1 : 0;
        }
    }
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

/// Decides whether the heights are level or sloped. It holds the first quarter against the last, since single heights
/// jitter. `sign` is 1 for a climb and -1 for a descent.
Profile shapeOf(const Line &heights, double sign) {
    constexpr std::size_t fewestHeights = 6; // with fewer, the flight is called neither
    // Level flight changes height by less than this many metres, or by less than this slope.
    constexpr double leastGain = 10;
    constexpr double leastSlope = 0.0075;
    if (heights.size() < fewestHeights)
        return {};
    const std::size_t quarter = heights.size() / 4;
    const double gain = medianHeight(heights, heights[heights.size() - 1 - quarter].x, infinity) -
                        medianHeight(heights, -infinity, heights[quarter].x);
    const bool isSloped = sign * gain > std::max(leastGain, leastSlope * (heights.back().x - heights.front().x));
    return {!isSloped, isSloped};
}

/// Returns the height at which the descending part of the final approach would meet the runway, or NaN if too little of
/// it descends.
double groundOfGlidePath(const Line &heights, double from, double threshold) {
    constexpr std::size_t span = 3;         // the steps over which one slope is taken
    constexpr std::size_t fewestSlopes = 5; // half a kilometre of descent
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
    return grounds.size() < fewestSlopes ? std::nan("") : medianOf(grounds);
}

/// Reads a pass as a landing. The ground is the height on the runway if that is believable, or else follows from the
/// glide path, or else from the last height.
Profile landingProfile(const Flight &flight, const Pass &pass, double threshold) {
    // In metres past the threshold. Heights past this and past half the runway may be of a climb away, and are dropped.
    constexpr double touchdownZone = 500;
    // In metres. Heights on the runway count if they are this near to where the approach points.
    constexpr double widestDisagreement = 45;
    Line heights = heightsOf(flight, pass, Phase::Landing);
    while (!heights.empty() && heights.back().x > std::max(pass.length / 2, threshold + touchdownZone))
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
    const double onRunway = medianHeight(heights, threshold + 2 * aimingPoint, infinity);
    if (std::abs(onRunway - profile.ground) < widestDisagreement)
        profile.ground = onRunway;
    return profile;
}

/// Reads a pass as a take-off. The ground is the height in the first third of the runway, where the aircraft still
/// rolls. If none was seen there, it follows from a usual climb that began halfway along the runway.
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

/// Returns the median slope at which a track descends towards this runway direction, or NaN if it does not.
double glideSlopeTo(const Place &place, const Track &track) {
    constexpr double finalApproach = 8000; // in metres before the runway; farther out, aircraft may still fly level
    constexpr double shortestStep = 500;   // in metres; over less, the noise of the heights hides the slope
    // A step of more metres or seconds than this may be from one flight to the next.
    constexpr double longestStep = 4000;
    constexpr double longestStepTime = 120;
    constexpr std::size_t fewestSlopes = 3; // the fewest whose median outvotes a wrong one
    std::vector<double> slopes;
    const TrackPoint *from = nullptr;
    for (const TrackPoint &to : track) {
        const double before = -dot(to.place - place.nearEnd, place.heading());
        if (std::isnan(to.height) || before < 0 || before > finalApproach ||
            std::abs(cross(place.heading(), to.place - place.nearEnd)) > funnelHalfWidth(before))
            continue;
        const double step = from != nullptr ? dot(to.place - from->place, place.heading()) : -infinity;
        if (std::abs(step) < shortestStep)
            continue;
        if (from != nullptr && step > 0 && step < longestStep && !(to.time - from->time > longestStepTime))
            slopes.push_back((from->height - to.height) / step);
        from = &to;
    }
    const double slope = slopes.size() >= fewestSlopes ? medianOf(std::move(slopes)) : 0;
    return slope > flattestDescent ? slope : std::nan("");
}

} // namespace

Profile profileOf(const Flight &flight, const Pass &pass, const Scenario &scenario, Phase phase) {
    if (phase == Phase::Takeoff)
        return takeoffProfile(flight, pass);
    return landingProfile(flight, pass, scenario.places[pass.place].displacement);
}

double glideSlopeOf(const std::vector<const Track *> &tracks, const Scenario &scenario) {
    constexpr std::size_t enough = 2000; // approaches for a median; the other tracks are not read
    std::vector<double> slopes;
    for (std::size_t index = 0; index < tracks.size() && slopes.size() < enough; ++index)
        for (const Place &place : scenario.places)
            if (const double slope = glideSlopeTo(place, *tracks[index]); !std::isnan(slope))
                slopes.push_back(slope);
    return medianOf(slopes);
}

} // namespace airportrisk
