#pragma once

#include "engine/scenario/scenario.h"
#include "engine/tracks/track.h"

namespace airportrisk {

/// The stations [first, last] of a flight that follow one runway direction's axis. Distances are in metres.
struct Pass {
    int place;
    std::size_t first;
    std::size_t last;
    double from;   ///< where it begins, along the axis from the runway's near end
    double to;     ///< where it ends, likewise
    double offset; ///< the mean distance from the axis, which counts for less beyond the runway
    double length; ///< of the runway
};

/// Returns how far from a runway's axis a flight still follows it, at `beyond` metres past either end of the runway.
double funnelHalfWidth(double beyond);

/// Finds the passes of a flight within `reach` metres of the runways, in the order flown. Of two runways close
/// together, a pass goes to the one that it fits best.
std::vector<Pass> passesOf(const Flight &flight, const Scenario &scenario, double reach);

/// Returns how far to the left of a runway direction's axis a flight flies alongside it, within `reach` metres of the
/// runway. It is the median, or NaN if it does not fly alongside.
double offsetAlongside(const Flight &flight, const Place &place, double reach);

/// Returns a parallel runway direction that the flight may have used instead, judging by where it was seen nearest to
/// the runway and by its course there. It returns -1 if there is none.
int otherPossibleRunway(const Flight &flight, const Pass &pass, Phase phase, const Scenario &scenario);

/// Returns the distance to the nearest runway, between its ends. Helipads do not count.
double distanceToRunway(Point point, const Scenario &scenario);

} // namespace airportrisk
