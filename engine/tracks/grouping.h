#pragma once

#include "engine/common/progress.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// The user's settings for making routes from tracks.
struct TrackOptions {
    double length = 15000; ///< of the routes, in metres
    /// Two groups stay apart if their centres are somewhere more than 150 m plus this share of the distance flown
    /// apart.
    double separation = 0.2;
    std::size_t fewestPerRoute = 5;
    bool isElevationGiven = false; ///< heights count from the airport, and not from any level
    double farthestUnseen = MovementSearch().farthestUnseen;
};

/// Movements that fly about the same course, and become one route.
struct TrackGroup {
    Line centre; ///< the mean of each station, for as far as enough members go
    std::vector<Movement *> members;
};

/// Groups movements of one runway direction and phase by their course, largest group first. What fits no large enough
/// group is left out.
std::vector<TrackGroup> groupMovements(std::vector<Movement *> movements, const TrackOptions &options,
                                       const Progress &progress = {});

} // namespace airportrisk
