#pragma once

#include "engine/scenario/scenario.h"
#include "engine/tracks/track.h"

namespace airportrisk {

/// A take-off or a landing that a track shows.
struct Movement {
    std::size_t track = 0;
    int place = 0;
    Phase phase = Phase::Takeoff;
    bool isTouchAndGo = false;
    /// From the anchor outward, a station apart. NaN where the track has a gap.
    Line stations;
    int route = -1;
};

inline bool isKnown(Point station) {
    return !std::isnan(station.x);
}

/// The movements of one flight on the scenario's runways, each followed for at most `length` from its anchor.
std::vector<Movement> movementsOf(const Flight &flight, const Scenario &scenario, double length);

} // namespace airportrisk
