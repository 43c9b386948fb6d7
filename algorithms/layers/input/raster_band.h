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
    bool usesOwnNoData = true;                                         ///< whether the file's no-data value applies
    QgsRasterRangeList moreNoData = {};                                ///< from the layer's properties
    std::optional<std::pair<QSize, QgsRectangle>> cellsAndExtent = {}; ///< as the layer has them

    /// Takes down what another thread needs to read the layer. Call it on the layer's own thread.
    static RasterSource of(const QString &parameter, QgsRasterLayer &layer);
};

/// The values of the band that a layer shows, scaled, with NaN wherever QGIS shows no data.
class RasterBand {
public:
    /// Opens the file, and notes which band and no-data settings are used. Fails if it cannot be read, or is no longer
    /// the one that the layer shows. The source must outlive the band.
    RasterBand(const RasterSource &source, Findings &findings);

    int columns() const { return GDALGetRasterXSize(mDataset.get()); }
    int rows() const { return GDALGetRasterYSize(mDataset.get()); }
    /// Returns GDAL's geotransform, or nothing if the raster has none.
    const std::optional<std::array<double, 6>> &geoTransform() const { return mGeoTransform; }
    GDALDatasetH dataset() const { return mDataset.get(); }

    /// Reads one row, counted from the top of the file. The values last until the next call.
    const std::vector<double> &row(int index);
    [[noreturn]] void failToRead() const;

private:
    /// Fails if the file has another size or origin than the layer, as when it was replaced after loading.
    void checkAgainstLayer() const;

    const RasterSource &mSource;
    GdalErrors mQuiet;
    Dataset mDataset;
    GDALRasterBandH mBand = nullptr;
    std::optional<std::array<double, 6>> mGeoTransform;
    std::vector<double> mValues;
};

} // namespace airportrisk
