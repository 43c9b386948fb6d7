#pragma once

#include "engine/tracks/ground_level.h"
#include "engine/tracks/passes.h"

namespace airportrisk {

/// A take-off or a landing that a track shows.
struct Movement {
    std::size_t track = 0; ///< the index of the track that shows it
    int place = 0;         ///< the runway direction
    Phase phase = Phase::Takeoff;
    bool isTouchAndGo = false; ///< it is half of a landing that takes off again without stopping
    /// From the anchor outward, a station apart. NaN where the track has a gap.
    Line stations;
    int route = -1;              ///< the index of its route, or -1 if it has none
    double time = 0;             ///< where it is nearest the anchor; NaN for a line
    double ground = 0;           ///< the height that was taken for the runway; NaN without heights
    int otherPossiblePlace = -1; ///< a parallel runway direction that it may have used instead, or -1
    /// The same stations, but known only where the track was sighted, and always the first. The route is made of these.
    Line sightings = {};
    bool isRouteRejected = false; ///< the route of its group did not turn as the tracks do, and was dropped
};

/// Tells whether a station has a position, which it lacks in a gap.
inline bool isKnown(Point station) {
    return !std::isnan(station.x);
}

/// Why a track, or a part of it, is no movement. Of several reasons, the last in this order tells the most.
struct NoMovement {
    enum Reason : std::uint8_t {
        NoPoints,         ///< the track has fewer than two points
        FarAway,          ///< it stays far from the runways
        OffAxis,          ///< it comes near, but follows no runway's axis
        StaysOnAirfield,  ///< it never leaves the airfield
        SeenInPart,       ///< it is fast along a runway, but is not seen to fly
        NoHeights,        ///< it passes along a runway at an unknown height
        PassesOver,       ///< it passes high over a runway
        PassesLow,        ///< it passes low, but not low enough to touch the runway
        FliesLevel,       ///< it begins or ends on the axis, but flies level or too fast
        TooHigh,          ///< it climbs from or descends to a height well above the ground
        UnseenNearRunway, ///< it is lost, or first seen, too far from the runway
        TooSparse,        ///< it begins or ends near a runway, with too few points to show that it follows the axis
        BesideAxis        ///< it would be a movement if it lay on the axis
    };

    Reason reason = NoPoints;
    /// From a runway if it is far away, unseen or beside the axis; above the ground if it passes over or is too high.
    double metres = 0;
    int place = -1;
    double time = std::numeric_limits<double>::quiet_NaN();
    std::size_t track = 0;

    /// Tells whether it may have been a movement after all.
    bool isDoubtful() const { return reason == SeenInPart || reason == NoHeights || reason >= PassesLow; }
};

/// What was found in a flight, and what was turned down.
struct FlightMovements {
    std::vector<Movement> movements;
    std::vector<NoMovement> refusals; ///< of the passes along a runway
};

/// The settings for finding movements. Distances are in metres.
struct MovementSearch {
    double length = 15000;         ///< to which a movement is followed from its anchor
    double farthestUnseen = 3000;  ///< receivers often lose an aircraft before the runway, or find it after
    bool isElevationGiven = false; ///< heights count from the airport, and not from any level
};

/// Returns what the flight's take-off and landing say of the height of the ground.
std::vector<GroundReading> groundReadingsOf(const Flight &flight, const Scenario &scenario,
                                            const MovementSearch &search);

/// Finds the take-offs, landings and touch-and-goes of one flight on the scenario's runways.
FlightMovements movementsOf(const Flight &flight, const Scenario &scenario, const GroundLevel &ground,
                            const MovementSearch &search);

} // namespace airportrisk
