#pragma once

#include "engine/scenario/scenario.h"
#include "engine/tracks/track.h"

namespace airportrisk {

/// In metres. Receivers often lose an aircraft this far before the runway, or find it this far after.
constexpr double farthestUnseen = 3000;

/// Stations [first, last] of a flight that follow one runway direction's axis.
struct Pass {
    int place;
    std::size_t first;
    std::size_t last;
    double from; ///< along the axis from the near end
    double to;
    double offset; ///< the mean distance from the axis
    double length; ///< of the runway
};

/// In the order flown. Of two runways close together, a pass goes to the one that it fits best.
std::vector<Pass> passesOf(const Flight &flight, const Scenario &scenario);

double distanceToRunway(Point point, const Scenario &scenario);

} // namespace airportrisk
