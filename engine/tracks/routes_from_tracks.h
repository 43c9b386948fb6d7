#pragma once

#include "engine/model/parameter_tree.h"
#include "engine/tracks/grouping.h"
#include "engine/tracks/spread.h"

namespace airportrisk {

struct Spread {
    std::size_t tracks = 0;
    Offsets offsets;
    std::optional<LinearScale> sigma; ///< nothing for fewer than `fewestForSpread` tracks
};

constexpr std::size_t fewestForSpread = 5;

struct TrackAnalysis {
    std::vector<Movement> movements; ///< in the order of the tracks; `route` is -1 for those that fit none
    std::vector<Route> routes;       ///< from the anchor outward
    std::vector<Spread> spreads;     ///< by route
    std::array<Spread, 2> overall;   ///< by phase
    std::vector<std::size_t> tracksWithoutMovement;
    std::size_t strayPoints = 0;
};

/// Finds the take-offs and landings on the scenario's runways, groups them, and fits each group a route and a spread.
TrackAnalysis analyseTracks(std::vector<Track> tracks, const Scenario &scenario, const TrackOptions &options,
                            const Progress &progress = {});

/// The overall spread as the sigma of eq. 16 and 13. Throws Error if neither phase has enough tracks.
void storeSpread(const TrackAnalysis &analysis, const std::string &source, ParameterTree &tree);

} // namespace airportrisk
