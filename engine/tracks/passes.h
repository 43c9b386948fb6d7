#pragma once

#include "engine/scenario/scenario.h"
#include "engine/tracks/track.h"

namespace airportrisk {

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

/// Within `reach` of the runways, in the order flown. Of two runways close together, a pass goes to the one that it
/// fits best.
std::vector<Pass> passesOf(const Flight &flight, const Scenario &scenario, double reach);

/// Another runway direction that the flight may have used, since it was not seen near this one; or -1.
int rivalRunway(const Flight &flight, const Pass &pass, Phase phase, const Scenario &scenario);

double distanceToRunway(Point point, const Scenario &scenario);

} // namespace airportrisk
