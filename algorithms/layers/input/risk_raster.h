#pragma once

#include "algorithms/layers/airport_scenario.h"
#include "algorithms/layers/input/raster_band.h"
#include "algorithms/layers/raster_tags.h"
#include "engine/common/progress.h"
#include "engine/grid/grid.h"

namespace airportrisk {

/// A raster of individual risk that was read into memory, with its metadata.
struct RiskRaster {
    QString label;
    Grid grid;
    QgsCoordinateReferenceSystem crs;
    RasterTags tags;
    std::size_t cellsWithoutData = 0; ///< these hold 0 in the grid

    /// Returns the box around all risk above 1e-6, as the run that wrote the raster recorded it. Returns nothing if the
    /// raster does not say, or has been warped to another CRS since.
    std::optional<Box> reach() const { return parseReachTag(tags.value(tags::reach), crs); }
    AirportScenario airportScenario() const { return {tags.value(tags::airport), tags.value(tags::scenario)}; }
};

/// Reads the whole band. Fails unless it holds risks on upright square cells in metres. Cells without data count as 0,
/// with a warning.
RiskRaster readRiskRaster(const RasterSource &source, Findings &findings, const Progress &progress);

/// Fails unless both have the same CRS and their cells coincide; their extents may differ.
void requireAligned(const RiskRaster &first, const RiskRaster &second);

} // namespace airportrisk
