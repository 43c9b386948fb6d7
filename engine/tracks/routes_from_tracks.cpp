#include "engine/tracks/routes_from_tracks.h"

#include "engine/common/message.h"
#include "engine/tracks/route_fit.h"
#include "engine/tracks/turning.h"

#include <map>

namespace airportrisk {
namespace {

/// Tracks are followed this many times as far as a route is long. Those on the outside of a turn need more distance to
/// reach its end, and without them the spread would seem less.
constexpr double followedPerRouteLength = 1.3;
/// In metres. A group with a shorter centre gets no route, since `fitRoute` needs this much.
constexpr double shortestFittedRoute = 500;
/// In metres: the least sigma0 that a parameter file may hold.
constexpr double leastStoredSigma = 0.1;

/// The movements of one group, with the route that is fitted to them.
struct Candidate {
    TrackGroup group;
    Route route;
    bool followsTracks = false;
    Spread spread = {};
};

void fitSigma(Spread &spread) {
    spread.sigma = spread.tracks >= fewestForSpread ? fitSpread(spread.offsets.stations()) : std::nullopt;
}

/// Tells whether a route comes near every station of its tracks' centre. One that misses a real turn does not.
bool staysNear(const Path &route, const Line &centre) {
    // In metres, plus a share of the distance flown. The centre of sparse tracks cuts their turns by less than this.
    constexpr double widestAtRunway = 400;
    constexpr double widening = 0.05;
    for (std::size_t station = 0; station < centre.size(); ++station) {
        const double widest = widestAtRunway + widening * stationSpacing * static_cast<double>(station);
        if (std::all_of(route.begin(), route.end(),
                        [&](const Segment &segment) { return segment.distanceTo(centre[station]) > widest; }))
            return false;
    }
    return true;
}

/// Fits a group its route and its spread, and decides whether that route follows the tracks.
void fitCandidate(Candidate &candidate, const Scenario &scenario) {
    const auto &[centre, members] = candidate.group;
    Path &path = candidate.route.path;
    const Anchor anchor = scenario.anchorOf(candidate.route.place, candidate.route.phase);
    const double flown = turningOf(members, anchor, lengthOf(pathThrough(centre)));
    constexpr double unnoticedTurning = 10 * degree; // the fit does not strive to turn less than the tracks plus this
    // The mean at equal distances flown cuts the turns a little; the mean straight across a first route does not.
    path = fitRoute(anchor, centre, flown + unnoticedTurning);
    path = fitRoute(anchor, recentred(path, members), flown + unnoticedTurning);
    candidate.followsTracks = turnsAsFlown(path, flown) && staysNear(path, centre);
    candidate.spread = {members.size(), Offsets(path, members), {}};
    fitSigma(candidate.spread);
}

/// Adds a route to the analysis, with the next number of its runway direction and phase.
void addRoute(Candidate candidate, TrackAnalysis &analysis) {
    Route &route = candidate.route;
    const auto earlier = std::count_if(analysis.routes.begin(), analysis.routes.end(), [&route](const Route &other) {
        return other.place == route.place && other.phase == route.phase;
    });
    route.name = (route.phase == Phase::Takeoff ? "DEP" : "ARR") + std::to_string(earlier + 1);
    for (Movement *member : candidate.group.members)
        member->route = static_cast<int>(analysis.routes.size());
    if (candidate.spread.sigma) {
        Spread &overall = analysis.overall[static_cast<std::size_t>(route.phase)];
        overall.tracks += candidate.spread.tracks;
        overall.offsets.add(candidate.spread.offsets);
    }
    analysis.routes.push_back(std::move(route));
    analysis.spreads.push_back(std::move(candidate.spread));
}

} // namespace

TrackAnalysis analyseTracks(std::vector<Track> tracks, const Scenario &scenario, const TrackOptions &options,
                            const Progress &progress) {
    TrackAnalysis analysis;
    const MovementSearch search{followedPerRouteLength * options.length, options.farthestUnseen,
                                options.isElevationGiven};
    static_cast<Survey &>(analysis) = surveyTracks(std::move(tracks), scenario, search, progress.part(0, 0.4));
    std::map<std::pair<int, Phase>, std::vector<Movement *>> byUse;
    for (Movement &movement : analysis.movements)
        byUse[{movement.place, movement.phase}].push_back(&movement);

    std::vector<Candidate> candidates;
    for (const auto &[use, movements] : byUse) {
        const auto [place, phase] = use;
        for (TrackGroup &group : groupMovements(movements, options, progress)) {
            group.centre.front() = scenario.anchorOf(place, phase).point;
            if (lengthOf(pathThrough(group.centre)) >= shortestFittedRoute)
                candidates.push_back({std::move(group), {{}, place, phase, {}}});
        }
    }

    parallelFor(candidates.size(), progress.part(0.6, 1),
                [&](std::size_t index) { fitCandidate(candidates[index], scenario); });
    for (Candidate &candidate : candidates) {
        for (Movement *member : candidate.group.members)
            member->isRouteRejected = !candidate.followsTracks;
        if (candidate.followsTracks)
            addRoute(std::move(candidate), analysis);
    }
    for (Spread &overall : analysis.overall)
        fitSigma(overall);
    return analysis;
}

void storeSpread(const TrackAnalysis &analysis, const std::string &origin, ParameterTree &tree) {
    bool hasEnough = false;
    bool stored = false;
    for (const Phase phase : bothPhases) {
        const Spread &spread = analysis.overall[static_cast<std::size_t>(phase)];
        if (!spread.sigma || spread.tracks < fewestForParameters)
            continue;
        hasEnough = true;
        if (!spread.sigma->holds)
            continue;
        const std::string source = origin + ", up to s = " + toText(spread.sigma->upTo) + " m";
        const char *group = nameOf(phase == Phase::Takeoff ? DensityId::OvershootRoute : DensityId::UndershootRoute);
        tree.set({"location", group, "sigma0"}, std::max(spread.sigma->at0, leastStoredSigma), source, false);
        tree.set({"location", group, "sigma1"}, spread.sigma->slope, source, false);
        if (phase == Phase::Landing)
            tree.set({"location", group, "sigma1_five_airports"}, spread.sigma->slope, source, false);
        stored = true;
    }
    if (hasEnough && !stored)
        throw Error(message("No straight line fits the spread, so it gives no parameter file. Skip MODEL_FILE to get "
                            "the other results, and look at the plot."));
    if (!stored)
        throw Error(message("Too few tracks for a parameter file: the spread needs %1 take-offs or landings on routes. "
                            "Skip MODEL_FILE to get the other results.",
                            fewestForParameters));
}

} // namespace airportrisk
