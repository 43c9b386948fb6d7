#pragma once

#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/tracks/tracks.h"
#include "engine/tracks/routes_from_tracks.h"

namespace airportrisk {

struct ResultOptions {
    double elevation = 0;
    double countFactor = 1; ///< from the movements found to those of a year
};

/// ROUTES, TRAFFIC and MOVEMENTS, as far as they are wanted.
void writeTrackLayers(Outputs &outputs, const RunwaysAlone &runways, const NamedTracks &tracks,
                      const TrackAnalysis &analysis, const ResultOptions &options);

/// Per phase, a map of tracks and routes, and the spread against the distance.
std::vector<Plot> trackPlots(const Scenario &scenario, const TrackAnalysis &analysis);

} // namespace airportrisk
