#pragma once

#include "algorithms/tracks/tracks.h"
#include "engine/tracks/routes_from_tracks.h"

namespace airportrisk {

/// Says why a track shows no take-off or landing, with the distance or height that decided it where there is one.
QString reasonOf(const NoMovement &track);

/// Says what was dropped, where the ground was found, and why tracks have no movement.
void reportSurvey(const Survey &survey, const NamedTracks &tracks, double elevation, Findings &findings);

/// Says, per phase, over which stretch the spread was fitted and how well.
void reportSpread(const TrackAnalysis &analysis, Findings &findings);

/// Warns of the movements whose fitted route was dropped, because it did not follow their tracks.
void reportRejectedRoutes(const TrackAnalysis &analysis, const NamedTracks &tracks, Findings &findings);

} // namespace airportrisk
