#pragma once

#include "engine/tracks/track.h"

namespace airportrisk {

struct CleaningCounts {
    std::size_t stalePoints = 0; ///< an earlier position, sent again in flight
    std::size_t strayPoints = 0;
    std::size_t strayHeights = 0;
};

/// Drops the positions that the aircraft cannot have been at, and makes impossible heights unknown.
CleaningCounts cleanTrack(Track &track);

} // namespace airportrisk
