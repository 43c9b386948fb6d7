#pragma once

#include "algorithms/layers/airport_scenario.h"
#include "algorithms/layers/input/raster_band.h"
#include "engine/common/progress.h"
#include "engine/grid/grid.h"

#include <qgscoordinatereferencesystem.h>

#include <QMap>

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
} // namespace tags

/// The value of `tags::reach`: the box around all risk above 1e-6, by which a raster shows that it was cut off.
QString reachTag(const Box &box, const QgsCoordinateReferenceSystem &crs);

/// A compressed Float32 GeoTIFF. NaN is its no-data value. The path is a staged one, in memory.
void writeRaster(const QString &gdalPath, const Grid &grid, const QgsCoordinateReferenceSystem &crs,
                 const RasterTags &tags, const Progress &progress);

struct RiskRaster {
    QString label;
    Grid grid;
    QgsCoordinateReferenceSystem crs;
    RasterTags tags;

    /// Empty if the raster does not say, or has been warped since.
    std::optional<Box> reach() const;
    AirportScenario airportScenario() const { return {tags.value(tags::airport), tags.value(tags::scenario)}; }
};

/// Fails unless the band holds risks on upright square cells in metres. Cells without data count as 0, with a
/// warning.
RiskRaster readRiskRaster(const RasterSource &source, Findings &findings, const Progress &progress);

/// Fails unless both have the same CRS and their cells coincide; their extents may differ.
void requireAligned(const RiskRaster &first, const RiskRaster &second);

} // namespace airportrisk
