#pragma once

#include "engine/common/progress.h"
#include "engine/tracks/cleaning.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// What a set of tracks holds.
struct Survey : CleaningCounts {
    std::vector<Movement> movements; ///< in the order of the tracks
    std::vector<NoMovement> tracksWithoutMovement;
    GroundLevel ground;
};

/// Cleans the tracks, finds the ground in them, and then their movements, each followed for at most `length`.
Survey surveyTracks(std::vector<Track> tracks, const Scenario &scenario, bool isElevationGiven, double length,
                    const Progress &progress);

} // namespace airportrisk
