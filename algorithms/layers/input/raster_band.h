#pragma once

#include "algorithms/layers/gdal_support.h"
#include "algorithms/tables/findings.h"

#include <qgscoordinatereferencesystem.h>
#include <qgsrasterrange.h>
#include <qgsrectangle.h>

#include <array>
#include <optional>

class QgsRasterLayer;

namespace airportrisk {

/// A raster layer as QGIS shows it, as far as another thread may know it.
struct RasterSource {
    QString label;
    QString uri;
    QgsCoordinateReferenceSystem crs;
    int band = 1;
    bool usesOwnNoData = true;          ///< that of the file
    QgsRasterRangeList moreNoData = {}; ///< from the layer's properties
    std::optional<std::pair<QSize, QgsRectangle>> cellsAndExtent = {};

    static RasterSource of(const QString &parameter, QgsRasterLayer &layer);
};

/// The values of the band that a layer shows, scaled, with NaN wherever QGIS shows no data.
class RasterBand {
public:
    /// Fails if the file cannot be read, or is no longer the one that the layer shows.
    RasterBand(const RasterSource &source, Findings &findings);

    int columns() const { return GDALGetRasterXSize(mDataset.get()); }
    int rows() const { return GDALGetRasterYSize(mDataset.get()); }
    /// GDAL's geotransform; nothing if the raster has none.
    const std::optional<std::array<double, 6>> &placing() const { return mPlacing; }
    GDALDatasetH dataset() const { return mDataset.get(); }

    /// Rows count from the top of the file. The values last until the next call.
    const std::vector<double> &row(int index);
    [[noreturn]] void failToRead() const;

private:
    void checkAgainstLayer() const;

    const RasterSource &mSource;
    GdalErrors mQuiet;
    Dataset mDataset;
    GDALRasterBandH mBand = nullptr;
    std::optional<std::array<double, 6>> mPlacing;
    std::vector<double> mValues;
};

} // namespace airportrisk
