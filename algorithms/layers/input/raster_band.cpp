#include "algorithms/layers/input/raster_band.h"

#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>
#include <qgsrasterrenderer.h>

namespace airportrisk {

RasterSource RasterSource::of(const QString &parameter, QgsRasterLayer &layer) {
    const QList<int> shown = layer.renderer() != nullptr ? layer.renderer()->usesBands() : QList<int>();
    const int band = shown.size() == 1 ? shown.front() : 1;
    const QgsRasterDataProvider &provider = *layer.dataProvider();
    return {QStringLiteral("%1 (%2)").arg(parameter, layer.name()),
            layer.source(),
            layer.crs(),
            band,
            !provider.sourceHasNoDataValue(band) || provider.useSourceNoDataValue(band),
            provider.userNoDataValues(band),
            std::pair(QSize(provider.xSize(), provider.ySize()), provider.extent())};
}

RasterBand::RasterBand(const RasterSource &source, Findings &findings)
    : mSource(source), mDataset(GDALOpen(source.uri.toUtf8().constData(), GA_ReadOnly)) {
    if (!mDataset || GDALGetRasterCount(dataset()) < source.band)
        failToRead();
    mBand = GDALGetRasterBand(dataset(), source.band);
    if (std::array<double, 6> found{}; GDALGetGeoTransform(dataset(), found.data()) == CE_None)
        mGeoTransform = found;
    checkAgainstLayer();
    mValues.resize(columns());

    const auto note = [&](const QString &text) { findings.add({Severity::Note, text, source.label}); };
    if (GDALGetRasterCount(dataset()) > 1)
        note(tr("band %1 of its %2 is used.", source.band, GDALGetRasterCount(dataset())));
    QStringList values;
    for (const QgsRasterRange &range : source.moreNoData)
        values << (range.min() == range.max() ? asText(range.min()) : range.asText());
    if (!values.isEmpty())
        note(tr("its properties make no data of: %1.", values));
    if (!source.usesOwnNoData)
        note(tr("its properties switch off the file's no-data value, which so counts as a value."));
}

void RasterBand::checkAgainstLayer() const {
    if (!mSource.cellsAndExtent || !mGeoTransform)
        return;
    const auto &[west, width, skewX, north, skewY, height] = *mGeoTransform;
    const auto &[cells, extent] = *mSource.cellsAndExtent;
    const bool isUpright = skewX == 0 && skewY == 0 && width > 0 && height < 0; // QGIS warps any other
    constexpr double cellsOfSlack = 0.01; // an origin that is nearer than this differs by rounding only
    const bool hasMoved = std::abs(extent.xMinimum() - west) > cellsOfSlack * width ||
                          std::abs(extent.yMaximum() - north) > cellsOfSlack * -height;
    if (isUpright && (cells != QSize(columns(), rows()) || hasMoved))
        fail(tr("%1: its file has changed since the layer was loaded. Remove the layer and add it again.",
                mSource.label));
}

void RasterBand::failToRead() const {
    fail((tr("%1: the file '%2' cannot be read.", mSource.label, mSource.uri) + ' ' + GdalErrors::last()).trimmed());
}

const std::vector<double> &RasterBand::row(int index) {
    const auto readInto = [&](GDALRasterBandH band, void *values, GDALDataType type) {
        if (GDALRasterIO(band, GF_Read, 0, index, columns(), 1, values, columns(), 1, type, 0, 0) != CE_None)
            failToRead();
    };
    readInto(mBand, mValues.data(), GDT_Float64);
    std::vector<unsigned char> mask;
    const bool hasOwnMask = (GDALGetMaskFlags(mBand) & (GMF_ALL_VALID | GMF_NODATA)) == 0;
    if (hasOwnMask) {
        mask.resize(mValues.size());
        readInto(GDALGetMaskBand(mBand), mask.data(), GDT_Byte);
    }

    int hasNoData = 0;
    double noData = GDALGetRasterNoDataValue(mBand, &hasNoData);
    if (GDALGetRasterDataType(mBand) == GDT_Float32)
        noData = GDALAdjustValueToDataType(GDT_Float32, noData, nullptr, nullptr);
    // The extreme values of a type are often written with fewer digits than they have.
    constexpr double extremeAbove = 1e30;
    constexpr double relativeSlack = 1e-3;
    const bool isExtreme = std::isfinite(noData) && std::abs(noData) > extremeAbove;
    const double slack = isExtreme ? relativeSlack * std::abs(noData) : 0;
    const bool usesNoData = hasNoData != 0 && mSource.usesOwnNoData;
    const bool hasMoreNoData = !mSource.moreNoData.isEmpty();
    const double scale = GDALGetRasterScale(mBand, nullptr);
    const double offset = GDALGetRasterOffset(mBand, nullptr);
    for (std::size_t column = 0; column < mValues.size(); ++column) {
        const double stored = mValues[column];
        const double value = stored * scale + offset;
        const bool isEmpty = (usesNoData && (stored == noData || std::abs(stored - noData) <= slack)) ||
                             (hasOwnMask && mask[column] == 0) ||
                             (hasMoreNoData && QgsRasterRange::contains(value, mSource.moreNoData));
        mValues[column] = isEmpty ? std::numeric_limits<double>::quiet_NaN() : value;
    }
    return mValues;
}

} // namespace airportrisk
