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
    int rival = -1;    ///< a parallel runway that it may have used instead
};

inline bool isKnown(Point station) {
    return !std::isnan(station.x);
}

/// Why a track, or a part of it, is no movement. Of several reasons, the last in this order tells the most.
struct NoMovement {
    enum Reason : std::uint8_t {
        NoPoints,
        FarAway,
        OffAxis,
        StaysOnAirfield,
        SeenInPart,
        NoHeights,
        PassesOver,
        PassesLow,
        FliesLevel,
        TooHigh,
        UnseenNearRunway
    };

    Reason reason = NoPoints;
    double metres = 0; ///< from a runway if it is far away or unseen; above the ground if it passes over or is too high
    int place = -1;
    double time = std::numeric_limits<double>::quiet_NaN();
    std::size_t track = 0;

    /// Whether it may have been a movement after all.
    bool isDoubtful() const { return reason == SeenInPart || reason == NoHeights || reason >= PassesLow; }
};

struct FlightMovements {
    std::vector<Movement> movements;
    std::vector<NoMovement> refusals; ///< of the passes along a runway
};

/// In metres.
struct MovementSearch {
    double length = 15000;         ///< to which a movement is followed from its anchor
    double farthestUnseen = 3000;  ///< receivers often lose an aircraft before the runway, or find it after
    bool isElevationGiven = false; ///< heights count from the airport, and not from any level
};

/// What the flight's take-off and landing say of the height of the ground.
std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario,
                                            const MovementSearch &search);

/// The movements of one flight on the scenario's runways.
FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground,
                            const MovementSearch &search);

} // namespace airportrisk
