#pragma once

#include "engine/tracks/track.h"

namespace airportrisk {

/// How many faults were taken out of tracks.
struct CleaningCounts {
    std::size_t stalePoints = 0;  ///< an earlier position, sent again in flight
    std::size_t strayPoints = 0;  ///< a position that the aircraft cannot have reached
    std::size_t strayHeights = 0; ///< a height that it cannot have climbed or descended to
};

/// Drops the positions that the aircraft cannot have been at, and makes impossible heights unknown.
CleaningCounts cleanTrack(Track &track);

} // namespace airportrisk
