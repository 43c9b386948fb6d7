#include "algorithms/study/background.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/qgis_compat.h"

#include <cpl_string.h>
#include <qgslayout.h>
#include <qgsmaprenderersequentialjob.h>
#include <qgsproject.h>

#include <QUuid>
#include <array>

namespace airportrisk {

namespace {

/// Writes a rendered map as a GeoTIFF that lies where `view` shows.
void writeImage(const QImage &image, const QgsMapSettings &view, const QString &path) {
    const GdalErrors errors;
    CPLStringList options;
    for (const char *option : {"COMPRESS=JPEG", "JPEG_QUALITY=90", "PHOTOMETRIC=YCBCR", "TILED=YES"})
        options.AddString(option);
    Dataset file(GDALCreate(GDALGetDriverByName("GTiff"), path.toUtf8().constData(), image.width(), image.height(), 3,
                            GDT_Byte, options.List()));
    const QgsRectangle area = view.visibleExtent();
    std::array<double, 6> placing{area.xMinimum(),         view.mapUnitsPerPixel(), 0, area.yMaximum(), 0,
                                  -view.mapUnitsPerPixel()};
    QImage bytes = image.convertToFormat(QImage::Format_RGB888);
    const QByteArray crs = requireDefinition(view.destinationCrs()).toWkt(compat::wktForGdal).toUtf8();
    const bool isWritten =
        file && GDALSetGeoTransform(file.get(), placing.data()) == CE_None &&
        GDALSetProjection(file.get(), crs.constData()) == CE_None &&
        GDALSetMetadataItem(file.get(), "AIRPORTRISK_VERSION", AIRPORTRISK_VERSION, nullptr) == CE_None &&
        GDALDatasetRasterIO(file.get(), GF_Write, 0, 0, bytes.width(), bytes.height(), bytes.bits(), bytes.width(),
                            bytes.height(), GDT_Byte, 3, nullptr, 3, static_cast<int>(bytes.bytesPerLine()),
                            1) == CE_None;
    file.reset();
    if (!isWritten || GdalErrors::any())
        fail(tr("'%1' cannot be written: %2", path, GdalErrors::last()));
}

} // namespace

void writeBackground(QgsMapLayer &layer, const QgsLayoutItemMap &map, const QString &path, Findings &findings) {
    constexpr double mostPixels = 4000; // along the longer side; it keeps the file small enough to send
    constexpr double millimetresPerInch = 25.4;
    const QSizeF inches =
        map.rect().size() / map.layout()->convertToLayoutUnits(QgsLayoutMeasurement(millimetresPerInch));
    const double dotsPerInch = std::min(backgroundDotsPerInch, mostPixels / std::max(inches.width(), inches.height()));
    QgsMapSettings view;
    view.setDestinationCrs(map.crs());
    view.setTransformContext(map.layout()->project()->transformContext());
    view.setOutputDpi(dotsPerInch);
    view.setOutputSize((inches * dotsPerInch).toSize());
    view.setExtent(map.extent());
    view.setBackgroundColor(Qt::white);
    view.setLayers({&layer});
    QgsMapRendererSequentialJob job(view);
    job.start();
    job.waitForFinished();
    for (const QgsMapRendererJob::Error &error : job.errors())
        findings.warn(tr("BACKGROUND could not be drawn in full: %1", error.message), Gravity::Formality);
    const QImage image = job.renderedImage();
    QImage blank = image;
    blank.fill(Qt::white);
    if (image == blank)
        findings.warn(tr("BACKGROUND shows nothing on the map. Check its extent, its CRS and its range of scales."),
                      Gravity::Formality);
    if (layer.isSpatial() && !layer.crs().isValid())
        findings.warn(tr("BACKGROUND has no CRS, and is taken to be in that of the map."), Gravity::Formality);
    writeImage(image, view, path);
}

MapBackground readBackground(const QByteArray &geoTiff) {
    if (geoTiff.isEmpty())
        return {};
    const GdalErrors quiet;
    const QString path = QStringLiteral("/vsimem/%1.tif").arg(QUuid::createUuid().toString(QUuid::Id128));
    writeGdalFile(path, {geoTiff.constData(), static_cast<std::size_t>(geoTiff.size())});
    const Dataset file(GDALOpen(path.toUtf8().constData(), GA_ReadOnly));
    VSIUnlink(path.toUtf8().constData()); // the open dataset keeps its content
    std::array<double, 6> placing{};
    QImage image;
    if (file && GDALGetGeoTransform(file.get(), placing.data()) == CE_None)
        image = QImage(GDALGetRasterXSize(file.get()), GDALGetRasterYSize(file.get()), QImage::Format_RGB888);
    if (image.isNull() || GDALDatasetRasterIO(file.get(), GF_Read, 0, 0, image.width(), image.height(), image.bits(),
                                              image.width(), image.height(), GDT_Byte, 3, nullptr, 3,
                                              static_cast<int>(image.bytesPerLine()), 1) != CE_None)
        fail(tr("The picture of the background cannot be read back: %1", GdalErrors::last()));
    return {
        image,
        {placing[0], placing[3] + placing[5] * image.height(), placing[0] + placing[1] * image.width(), placing[3]}};
}

} // namespace airportrisk
