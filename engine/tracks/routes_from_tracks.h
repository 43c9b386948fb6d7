#pragma once

#include "engine/model/parameter_tree.h"
#include "engine/tracks/grouping.h"
#include "engine/tracks/spread_fit.h"
#include "engine/tracks/survey.h"

namespace airportrisk {

/// How widely the tracks lie to the sides of their route.
struct Spread {
    std::size_t tracks = 0;
    Offsets offsets;
    std::optional<SpreadFit> sigma; ///< nothing for fewer than `fewestForSpread` tracks
};

/// The fewest tracks for which a spread is fitted, and the fewest of one phase for which it goes into a parameter file.
constexpr std::size_t fewestForSpread = 5;
constexpr std::size_t fewestForParameters = 20;

/// The movements in a set of tracks, with the routes and spreads fitted to them. A movement's `route` is -1 if it fits
/// none.
struct TrackAnalysis : Survey {
    std::vector<Route> routes;     ///< from the anchor outward
    std::vector<Spread> spreads;   ///< by route
    std::array<Spread, 2> overall; ///< by phase
};

/// Finds the take-offs and landings on the scenario's runways, groups them, and fits each group a route and a spread.
TrackAnalysis analyseTracks(std::vector<Track> tracks, const Scenario &scenario, const TrackOptions &options,
                            const Progress &progress = {});

/// Stores the overall spread as the sigma of eq. 16 and 13. A phase needs enough tracks and a line that holds; throws
/// Error if neither has them.
void storeSpread(const TrackAnalysis &analysis, const std::string &origin, ParameterTree &tree);

} // namespace airportrisk
