#pragma once

#include "engine/geometry/polygon.h"

#include <optional>

namespace airportrisk {

/// One recorded position of an aircraft.
struct TrackPoint {
    Point place;
    double time = std::numeric_limits<double>::quiet_NaN();   ///< seconds; NaN for the vertices of a line
    double height = std::numeric_limits<double>::quiet_NaN(); ///< metres above the given elevation; NaN if unknown
    bool isOnGround = false;                                  ///< as the feed says
};

/// The recorded positions of one aircraft, in the order flown.
using Track = std::vector<TrackPoint>;

/// In m/s. No civil aircraft is faster over the ground.
constexpr double fastestFlight = 400;
/// In metres: how far a sound position may be off.
constexpr double positionNoise = 150;
/// In seconds. A longer gap in a track starts a new flight.
constexpr double longestSilence = 600;
/// In metres. The airfield, with its taxiways and stands, is taken to reach this far around the runways.
constexpr double airfieldMargin = 1500;

/// Returns the median speed of some tracks in m/s, over the steps that have times and move more than noise does. It
/// gives nothing if there are no such steps.
std::optional<double> medianSpeed(const Track *first, const Track *last);

/// The distance between the stations that a flight is compared and measured at, in metres.
constexpr double stationSpacing = 100;

/// A point of a flight, interpolated between the points of its track.
struct Station {
    Point place;
    double time;
    double height;
    bool isMeasured; ///< false inside a gap in the track
    bool isSeen;     ///< measured, or at the edge of a gap
    bool isOnGround; ///< as the feed says, or beside a stop on the airfield
    bool isSighted;  ///< at a recorded point, or on a step too short to cut a turn
};

/// A track from one stop, long silence or departure from the area to the next.
using Flight = std::vector<Station>;

/// Cuts a track into flights, with stations at even distances. Only the parts that move, within `reach` metres of the
/// box around the runways, are kept.
std::vector<Flight> flightsIn(const Track &track, const Box &airfield, double reach);

} // namespace airportrisk
