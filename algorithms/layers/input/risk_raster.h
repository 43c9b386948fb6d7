#pragma once

#include "algorithms/layers/airport_scenario.h"
#include "algorithms/layers/input/raster_band.h"
#include "algorithms/layers/raster_tags.h"
#include "engine/common/progress.h"
#include "engine/grid/grid.h"

namespace airportrisk {

struct RiskRaster {
    QString label;
    Grid grid;
    QgsCoordinateReferenceSystem crs;
    RasterTags tags;

    /// Empty if the raster does not say, or has been warped since.
    std::optional<Box> reach() const { return parseReachTag(tags.value(tags::reach), crs); }
    AirportScenario airportScenario() const { return {tags.value(tags::airport), tags.value(tags::scenario)}; }
};

/// Fails unless the band holds risks on upright square cells in metres. Cells without data count as 0, with a
/// warning.
RiskRaster readRiskRaster(const RasterSource &source, Findings &findings, const Progress &progress);

/// Fails unless both have the same CRS and their cells coincide; their extents may differ.
void requireAligned(const RiskRaster &first, const RiskRaster &second);

} // namespace airportrisk
