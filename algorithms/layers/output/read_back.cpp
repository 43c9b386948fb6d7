#include "algorithms/layers/output/read_back.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgscoordinatetransform.h>
#include <qgsexception.h>
#include <qgsogrutils.h>

namespace airportrisk {

namespace {

/// Whether the layer's first geometry, read with the CRS that the file gives, starts within a metre of a vertex of
/// `first`.
bool liesWhereWritten(OGRLayerH layer, const QgsGeometry &first, const QgsCoordinateReferenceSystem &crs) {
    const QgsCoordinateReferenceSystem stored = QgsOgrUtils::OGRSpatialReferenceToCrs(OGR_L_GetSpatialRef(layer));
    if (!stored.isValid())
        return false;
    OGR_L_ResetReading(layer);
    while (const gdal::ogr_feature_unique_ptr feature{OGR_L_GetNextFeature(layer)}) {
        const QgsGeometry geometry = QgsOgrUtils::ogrGeometryToQgsGeometry(OGR_F_GetGeometryRef(feature.get()));
        if (geometry.isEmpty())
            continue;
        try {
            const QgsPointXY place =
                QgsCoordinateTransform(stored, crs, QgsCoordinateTransformContext()).transform(geometry.vertexAt(0));
            constexpr double degreesPerMetre = 1e-5; // roughly
            const double metre = crs.isGeographic() ? degreesPerMetre : 1;
            for (auto vertex = first.vertices_begin(); vertex != first.vertices_end(); ++vertex)
                if (place.distance((*vertex).x(), (*vertex).y()) < metre)
                    return true;
            return false;
        } catch (const QgsCsException &) {
            return false;
        }
    }
    return false;
}

} // namespace

QString lossOnReadingBack(const QString &gdalPath, qint64 rows, const QgsGeometry &first,
                          const QgsCoordinateReferenceSystem &crs) {
    const GdalErrors quiet;
    const Dataset dataset(GDALOpenEx(gdalPath.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    qint64 found = 0;
    OGRLayerH filled = nullptr;
    for (int index = 0; dataset && index < GDALDatasetGetLayerCount(dataset.get()); ++index) {
        OGRLayerH layer = GDALDatasetGetLayer(dataset.get(), index);
        found += OGR_L_GetFeatureCount(layer, TRUE);
        if (filled == nullptr && found > 0)
            filled = layer;
    }
    if (found < rows)
        return tr("this format does not keep all of its %1 row(s), such as those without a geometry. Use .gpkg.", rows);
    if (filled != nullptr && !first.isEmpty() && crs.isValid() && !liesWhereWritten(filled, first, crs))
        return tr("this format does not keep its CRS, so it would not lie in the right place. Use .gpkg.");
    return {};
}

} // namespace airportrisk
