#pragma once

#include "engine/geometry/polygon.h"

#include <optional>

namespace airportrisk {

struct TrackPoint {
    Point place;
    double time = std::numeric_limits<double>::quiet_NaN();   ///< seconds; NaN for the vertices of a line
    double height = std::numeric_limits<double>::quiet_NaN(); ///< metres above the given elevation; NaN if unknown
    bool isOnGround = false;                                  ///< as the feed says
};

/// In the order flown.
using Track = std::vector<TrackPoint>;

/// In metres and seconds.
constexpr double fastestFlight = 400;
constexpr double positionNoise = 150;
constexpr double longestSilence = 600;
constexpr double airfieldMargin = 1500; ///< around the runways

/// In m/s, over the steps that have times and move more than noise does. Nothing if there are none.
std::optional<double> medianSpeed(std::vector<Track>::const_iterator first, std::vector<Track>::const_iterator last);

/// The distance between the stations that a flight is compared and measured at, in metres.
constexpr double stationSpacing = 100;

struct Station {
    Point place;
    double time;
    double height;
    bool isMeasured; ///< false inside a gap in the track
    bool isSeen;     ///< measured, or at the edge of a gap
    bool isOnGround; ///< as the feed says, or beside a stop on the airfield
};

/// A track from one stop, long silence or departure from the area to the next.
using Flight = std::vector<Station>;

/// The moving parts of a track within `reach` of the box around the runways, at even distances.
std::vector<Flight> flightsIn(const Track &track, const Box &airfield, double reach);

} // namespace airportrisk
