#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/tables/date_reader.h"
#include "engine/common/progress.h"
#include "engine/tracks/track.h"

namespace airportrisk {

/// Smaller times do not count from 1970.
constexpr double earliestDate = 1e8;

/// What a track's points say of the flight from some time on.
struct FlightName {
    double since;
    QString callsign;
};

struct TrackFacts {
    std::vector<FlightName> names; ///< never empty
    QString aircraft;
    int altitudes = 0; ///< the index of its kind

    /// A time that is NaN gives the first.
    QString nameAt(double time) const;
};

/// The altitudes under one header, in however many files.
struct AltitudeKind {
    QString label;              ///< of the first table
    QString header;             ///< empty for Z values
    std::optional<double> unit; ///< in metres, if the header or the format names it
};

/// Heights are as written, until their unit is settled.
struct NamedTracks {
    std::vector<Track> tracks;
    std::vector<TrackFacts> facts; ///< by track
    std::vector<AltitudeKind> altitudes;
};

/// Adds the tracks of a table: points with a time, or lines drawn in the direction of flight.
void readTracks(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings,
                const Progress &progress);

} // namespace airportrisk
