#pragma once

#include "algorithms/layers/raster_tags.h"
#include "engine/common/progress.h"
#include "engine/grid/grid.h"

namespace airportrisk {

/// Writes the grid as a compressed Float32 GeoTIFF, with NaN as its no-data value. The path must be in /vsimem/, as a
/// staged one is.
void writeRaster(const QString &gdalPath, const Grid &grid, const QgsCoordinateReferenceSystem &crs,
                 const RasterTags &tags, const Progress &progress);

} // namespace airportrisk
