#include "engine/tracks/routes_from_tracks.h"

#include "engine/common/message.h"
#include "engine/tracks/route_fit.h"

#include <iterator>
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

/// Returns the line from the anchor through the stations that are known.
Line knownPart(const Anchor &anchor, const Line &centre) {
    Line line{anchor.point};
    std::copy_if(centre.begin() + (centre.empty() ? 0 : 1), centre.end(), std::back_inserter(line), isKnown);
    return line;
}

void fitSigma(Spread &spread) {
    spread.sigma = spread.tracks >= fewestForSpread ? fitSpread(spread.offsets.stations()) : std::nullopt;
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

    std::vector<TrackGroup> groups;
    for (const auto &[use, movements] : byUse) {
        const auto [place, phase] = use;
        int number = 0;
        for (TrackGroup &group : groupMovements(movements, options, progress)) {
            group.centre = knownPart(scenario.anchorOf(place, phase), group.centre);
            if (lengthOf(pathThrough(group.centre)) < shortestFittedRoute)
                continue;
            for (Movement *member : group.members)
                member->route = static_cast<int>(analysis.routes.size());
            ++number;
            const char *prefix = phase == Phase::Takeoff ? "DEP" : "ARR";
            analysis.routes.push_back({prefix + std::to_string(number), place, phase, {}});
            groups.push_back(std::move(group));
        }
    }

    analysis.spreads.resize(groups.size());
    parallelFor(groups.size(), progress.part(0.6, 1), [&](std::size_t index) {
        Route &route = analysis.routes[index];
        const Anchor anchor = scenario.anchorOf(route.place, route.phase);
        // The mean at equal distances flown cuts the turns a little; the mean straight across a first route does not.
        const Path first = fitRoute(anchor, groups[index].centre);
        route.path = fitRoute(anchor, Offsets(first, groups[index].members).recentred(first));
        analysis.spreads[index] = {groups[index].members.size(), Offsets(route.path, groups[index].members), {}};
        fitSigma(analysis.spreads[index]);
    });
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (!analysis.spreads[index].sigma)
            continue;
        Spread &overall = analysis.overall[static_cast<std::size_t>(analysis.routes[index].phase)];
        overall.tracks += analysis.spreads[index].tracks;
        overall.offsets.add(analysis.spreads[index].offsets);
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
