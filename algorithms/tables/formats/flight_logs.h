#pragma once

#include "algorithms/tables/findings.h"
#include "algorithms/tables/formats/sheet.h"

namespace airportrisk {

/// KML, KMZ or GPX.
bool isFlightLogName(const QString &path);

/// The file's track points, with the columns flight (a number), callsign, time, longitude, latitude and altitude (m).
/// GDAL cannot serve: it drops the times of a gx:Track, and splits one flight over several layers.
Sheet readFlightLog(const QString &path, const QString &label, Findings &findings);

} // namespace airportrisk
