#pragma once

#include "algorithms/tables/formats/sheet.h"

namespace airportrisk {

/// Whether the path ends in .kml, .kmz or .gpx.
bool isFlightLogName(const QString &path);

/// What a KML, KMZ or GPX file holds.
struct FlightLogContent {
    /// A record per track point, with the columns flight (a number), callsign, time, longitude, latitude and altitude
    /// (m).
    Sheet points;
    std::size_t skippedShapes = 0; ///< the pins and other shapes that are no track
};

/// Reads the tracks of such a file, and fails if it is damaged or too large. GDAL cannot serve: it drops the times of a
/// gx:Track, and splits one flight over several layers.
FlightLogContent readFlightLog(const QString &path, const QString &label);

} // namespace airportrisk
