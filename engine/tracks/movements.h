#pragma once

#include "engine/tracks/ground_level.h"
#include "engine/tracks/passes.h"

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
    double time = 0;   ///< where it is nearest the anchor; NaN for a line
    double ground = 0; ///< the height that was taken for the runway; NaN without heights
};

inline bool isKnown(Point station) {
    return !std::isnan(station.x);
}

/// Why a track has no movement. Of several reasons, the last in this order tells the most.
struct NoMovement {
    enum Reason : std::uint8_t {
        NoPoints,
        FarAway,
        OffAxis,
        StaysOnAirfield,
        SeenInPart,
        NoHeights,
        PassesOver,
        FliesLevel,
        TooHigh
    };

    Reason reason = NoPoints;
    double metres = 0; ///< from a runway if it is far away; above the ground if it passes over or is too high
    std::size_t track = 0;
};

struct FlightMovements {
    std::vector<Movement> movements;
    NoMovement whyNone;
};

/// What the flight's take-off and landing say of the height of the ground.
std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario);

/// The movements of one flight on the scenario's runways, each followed for at most `length` from its anchor.
FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground, double length);

} // namespace airportrisk
