#pragma once

#include "engine/geometry/point.h"

#include <qgscoordinatereferencesystem.h>

#include <QMap>

#include <optional>

namespace airportrisk {

/// The metadata items of a GeoTIFF.
using RasterTags = QMap<QString, QString>;

/// The names of a raster's metadata items.
namespace tags {
inline const QString airport = QStringLiteral("AIRPORTRISK_AIRPORT");
inline const QString scenario = QStringLiteral("AIRPORTRISK_SCENARIO");
inline const QString content = QStringLiteral("AIRPORTRISK_CONTENT");
inline const QString checksum = QStringLiteral("AIRPORTRISK_INPUT_SHA256");
inline const QString parameterSet = QStringLiteral("AIRPORTRISK_PARAMETER_SET");
inline const QString reach = QStringLiteral("AIRPORTRISK_ABOVE_1E6");
/// Only a raster of the highest risk of any weather year has this tag, which lists the years.
inline const QString envelope = QStringLiteral("AIRPORTRISK_ENVELOPE_OF_YEARS");
/// These are set, to any text, if the traffic covers less than a year, or sums several years or scenarios.
inline const QString underAYear = QStringLiteral("AIRPORTRISK_UNDER_A_YEAR");
inline const QString overAYear = QStringLiteral("AIRPORTRISK_OVER_A_YEAR");
} // namespace tags

inline bool isEnvelope(const RasterTags &raster) {
    return raster.contains(tags::envelope);
}

/// Returns the value of `tags::reach` for the box around all risk above 1e-6. By this tag a raster shows whether its
/// extent cuts that risk off.
QString reachTag(const Box &box, const QgsCoordinateReferenceSystem &crs);

/// Reads the box back from such a value. Returns nothing if the value is missing or was written for another CRS.
std::optional<Box> parseReachTag(const QString &text, const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
