#pragma once

#include "algorithms/calibration/tracks.h"
#include "algorithms/framework/plot_output.h"
#include "algorithms/scenario/runways.h"
#include "engine/tracks/routes_from_tracks.h"

namespace airportrisk {

/// ROUTES, TRAFFIC and MOVEMENTS, as far as they are wanted.
void writeTrackLayers(Outputs &outputs, const RunwaysAlone &runways, const NamedTracks &tracks,
                      const TrackAnalysis &analysis);

/// Per phase, a map of tracks and routes, and the spread against the distance.
std::vector<Plot> trackPlots(const Scenario &scenario, const TrackAnalysis &analysis);

} // namespace airportrisk
