#pragma once

#include "engine/geometry/polygon.h"

#include <optional>

namespace airportrisk {

struct TrackPoint {
    Point place;
    double time = std::numeric_limits<double>::quiet_NaN();   ///< seconds; NaN for the vertices of a line
    double height = std::numeric_limits<double>::quiet_NaN(); ///< metres above the airport; NaN if unknown
};

/// In the order flown.
using Track = std::vector<TrackPoint>;

/// In m/s.
constexpr double fastestFlight = 400;

/// In m/s, over the steps that have times and move more than noise does. Nothing if there are none.
std::optional<double> medianSpeed(const std::vector<Track> &tracks);

/// Drops points that jump away from their neighbours, and returns how many.
std::size_t dropStrayPoints(Track &track);

/// The distance between the stations that a flight is compared and measured at, in metres.
constexpr double stationSpacing = 100;

struct Station {
    Point place;
    double height;
    bool isMeasured; ///< false inside a gap in the track
};

/// A track from one stop, long silence or departure from the area to the next.
using Flight = std::vector<Station>;

/// The moving parts of a track inside `area`, at even distances.
std::vector<Flight> flightsIn(const Track &track, const Box &area);

} // namespace airportrisk
