#pragma once

#include "algorithms/layers/plane.h"
#include "algorithms/tables/dates.h"
#include "engine/common/progress.h"
#include "engine/tracks/track.h"

namespace airportrisk {

const Schema &trackSchema();

struct TrackSettings {
    double metresPerAltitudeUnit = 0.3048; ///< where the header names no unit
    double elevation = 0;                  ///< of the airport, in metres
    DateOrder dateOrder = DateOrder::FromColumn;
};

/// The three run alike.
struct NamedTracks {
    std::vector<Track> tracks;
    QStringList flights;
    QStringList aircraft;
};

/// From points with a flight and a time, or from lines drawn in the direction of flight, whose Z is their altitude.
NamedTracks readTracks(const Table &table, const TrackSettings &settings, const Plane &plane, Findings &findings,
                       const Progress &progress);

} // namespace airportrisk
