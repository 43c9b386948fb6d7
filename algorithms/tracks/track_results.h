#pragma once

#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/tracks/tracks.h"
#include "engine/tracks/routes_from_tracks.h"

namespace airportrisk {

/// What the layers need from the run's parameters.
struct ResultOptions {
    double elevation = 0;   ///< of the airport, in metres
    double countFactor = 1; ///< from the movements found to those of a year
};

/// Writes ROUTES, TRAFFIC and MOVEMENTS, as far as they are wanted.
void writeTrackLayers(Outputs &outputs, const RunwaysAlone &runways, const NamedTracks &tracks,
                      const TrackAnalysis &analysis, const ResultOptions &options);

/// Draws, for take-offs and for landings, a map of the tracks with their routes, and the sideways spread against the
/// distance from the runway.
std::vector<Plot> trackPlots(const Scenario &scenario, const TrackAnalysis &analysis);

} // namespace airportrisk
