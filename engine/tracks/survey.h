#pragma once

#include "engine/common/progress.h"
#include "engine/tracks/cleaning.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// What a set of tracks holds.
struct Survey : CleaningCounts {
    std::vector<Movement> movements; ///< in the order of the tracks
    std::vector<NoMovement> tracksWithoutMovement;
    std::vector<NoMovement> doubts; ///< what else may have been a movement
    GroundLevel ground;
};

/// Cleans the tracks, finds the ground in them, and then their movements.
Survey surveyTracks(std::vector<Track> tracks, const Scenario &scenario, const MovementSearch &search,
                    const Progress &progress);

} // namespace airportrisk
