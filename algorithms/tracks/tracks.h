#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/tables/date_reader.h"
#include "engine/common/progress.h"
#include "engine/tracks/track.h"

namespace airportrisk {

constexpr double metresPerFoot = 0.3048;

/// A time of fewer seconds than this (March 1973) is taken not to count from 1970, and so to have no date.
constexpr double earliestDate = 1e8;

/// The name that a track's points give the flight from some time on. One aircraft's track may hold several flights.
struct FlightName {
    double since;
    QString callsign;
};

/// What is known of a track besides its points.
struct TrackFacts {
    std::vector<FlightName> names; ///< never empty
    QString aircraft;              ///< its type; may be empty
    int altitudes = 0;             ///< an index in NamedTracks::altitudes

    /// Returns the flight's name at a time, or its first name if the time is NaN.
    QString nameAt(double time) const;
};

/// The altitudes that share a header and a unit, in however many files. Their unit is settled for all together.
struct AltitudeKind {
    QString label;              ///< of the first table
    QString header;             ///< empty for Z values
    std::optional<double> unit; ///< in metres, if the header or the format names it
};

/// The tracks of all tables. Their heights are as written, until `settleAltitudes` turns them into metres.
struct NamedTracks {
    std::vector<Track> tracks;
    std::vector<TrackFacts> facts; ///< by track
    std::vector<AltitudeKind> altitudes;
};

/// Says why a table is of another kind than a table of tracks. The text is empty if it may hold tracks.
QString whyNoTracks(const Table &table);

/// Adds the tracks of a table to `all`. Its rows are points with a time, or lines drawn in the direction of flight.
void readTracks(const Table &table, DateOrder order, const WorkingCrs &workingCrs, NamedTracks &all, Findings &findings,
                const Progress &progress);

} // namespace airportrisk
