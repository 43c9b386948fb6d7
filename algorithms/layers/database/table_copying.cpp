#include "algorithms/layers/database/table_copying.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/text.h"

#include <cpl_string.h>
#include <ogr_api.h>
#include <qgsfeaturestore.h>
#include <qgsogrutils.h>

#include <QTextCodec>

#include <numeric>

namespace airportrisk {

namespace {

QTextCodec *utf8Codec() {
    return QTextCodec::codecForName("UTF-8");
}

QgsFields fieldsOfTable(OGRLayerH table) {
    const gdal::ogr_feature_unique_ptr blank(OGR_F_Create(OGR_L_GetLayerDefn(table)));
    return QgsOgrUtils::readOgrFields(blank.get(), utf8Codec());
}

/// A shapefile of lines or polygons also takes those of several parts, though GDAL does not say so.
compat::Wkb geometryTypeOf(const SqlDataset &dataset, OGRLayerH table) {
    const compat::Wkb type = QgsOgrUtils::ogrGeometryTypeToQgsWkbType(OGR_L_GetGeomType(table));
    const bool isShapefile = GDALGetDatasetDriver(dataset.dataset().get()) == GDALGetDriverByName("ESRI Shapefile");
    return isShapefile && QgsWkbTypes::geometryType(type) != compat::pointGeometry ? QgsWkbTypes::multiType(type)
                                                                                   : type;
}

/// Whether a field with so many decimals keeps the number. Rounding is what such a field is for, but a risk of 1e-7
/// must not become 0.
bool survivesRounding(double number, int decimals) {
    constexpr double mostChange = 0.01; // as a share of the number
    const double scale = std::pow(10.0, decimals);
    return std::abs(std::round(number * scale) / scale - number) <= mostChange * std::abs(number);
}

/// Sets a field from a value of any type. Returns false if the field cannot hold it, which GDAL would store as 0.
bool setField(OGRFeatureH row, int index, const QgsField &field, QVariant value) {
    if (compat::isNull(value)) {
        OGR_F_SetFieldNull(row, index);
        return true;
    }
    OGRFieldDefnH definition = OGR_F_GetFieldDefnRef(row, index);
    const int width = OGR_Fld_GetWidth(definition);
    if (field.type() == compat::textField && width > 0 && value.toString().size() > width)
        return false;
    const bool isRounded = field.isNumeric() && (field.type() != compat::realField || width > 0);
    if (isRounded && !survivesRounding(value.toDouble(), OGR_Fld_GetPrecision(definition)))
        return false;
    if (!field.convertCompatible(value))
        return false;
    if (field.isNumeric() || field.type() == compat::booleanField)
        OGR_F_SetFieldDouble(row, index, value.toDouble());
    else
        OGR_F_SetFieldString(row, index, value.toString().toUtf8().constData());
    return true;
}

/// Adds one feature that has the table's own fields.
void addMappedRow(const QgsFeature &feature, const QgsRemappingSinkDefinition &mapping, const SqlDataset &target,
                  OGRLayerH table) {
    const gdal::ogr_feature_unique_ptr row(OGR_F_Create(OGR_L_GetLayerDefn(table)));
    const QgsFields fields = mapping.destinationFields();
    const QMap<QString, QgsProperty> mapped = mapping.fieldMap();
    for (int index = 0; index < fields.count(); ++index) {
        const QgsField field = fields.at(index);
        if (mapped.contains(field.name()) && !setField(row.get(), index, field, feature.attribute(index)))
            target.refuse(tr("its field %1 cannot hold '%2'.", field.name(), feature.attribute(index).toString()));
    }
    if (feature.hasGeometry()) {
        const QByteArray wkb = feature.geometry().asWkb();
        OGRGeometryH geometry = nullptr;
        target.require(OGR_G_CreateFromWkb(wkb.constData(), nullptr, &geometry, wkb.size()) == OGRERR_NONE);
        OGR_F_SetGeometryDirectly(row.get(), geometry);
    }
    target.require(OGR_L_CreateFeature(table, row.get()) == OGRERR_NONE);
}

} // namespace

OGRLayerH copyTable(OGRLayerH source, const SqlDataset &target, const QString &name, const QStringList &options,
                    const Progress &progress) {
    const GdalErrors errors;
    // That thread would keep a file of its own, outside the transaction.
    const CPLConfigOptionSetter noIndexThread("OGR_GPKG_ALLOW_THREADED_RTREE", "NO", false);
    CPLStringList list;
    for (const QString &option : options)
        list.AddString(option.toUtf8().constData());
    OGRLayerH table = GDALDatasetCreateLayer(target.dataset().get(), name.toUtf8().constData(),
                                             OGR_L_GetSpatialRef(source), OGR_L_GetGeomType(source), list.List());
    target.require(table != nullptr);
    OGRFeatureDefnH definition = OGR_L_GetLayerDefn(source);
    std::vector<int> sameOrder(OGR_FD_GetFieldCount(definition) + 1); // one more, since GDAL refuses an empty map
    std::iota(sameOrder.begin(), sameOrder.end(), 0);
    for (int field = 0; field < OGR_FD_GetFieldCount(definition); ++field)
        target.require(OGR_L_CreateField(table, OGR_FD_GetFieldDefn(definition, field), TRUE) == OGRERR_NONE);
    OGR_L_ResetReading(source);
    while (const gdal::ogr_feature_unique_ptr row{OGR_L_GetNextFeature(source)}) {
        progress.throwIfCancelled();
        const gdal::ogr_feature_unique_ptr copy(OGR_F_Create(OGR_L_GetLayerDefn(table)));
        target.require(OGR_F_SetFromWithMap(copy.get(), row.get(), TRUE, sameOrder.data()) == OGRERR_NONE &&
                       OGR_L_CreateFeature(table, copy.get()) == OGRERR_NONE);
    }
    target.require(OGR_L_SyncToDisk(table) == OGRERR_NONE);
    return table;
}

void appendRows(OGRLayerH source, const SqlDataset &target, OGRLayerH table, QgsRemappingSinkDefinition mapping,
                const QgsProcessingContext &context, const Progress &progress) {
    const GdalErrors errors;
    const QgsFields sourceFields = fieldsOfTable(source);
    mapping.setSourceCrs(QgsOgrUtils::OGRSpatialReferenceToCrs(OGR_L_GetSpatialRef(source)));
    mapping.setDestinationCrs(QgsOgrUtils::OGRSpatialReferenceToCrs(OGR_L_GetSpatialRef(table)));
    mapping.setDestinationWkbType(geometryTypeOf(target, table));
    mapping.setDestinationFields(fieldsOfTable(table));
    QgsFeatureStore unused;
    QgsRemappingProxyFeatureSink mapper(mapping, &unused);
    QgsExpressionContext expressions = context.expressionContext();
    expressions.setFields(sourceFields);
    mapper.setExpressionContext(expressions);
    mapper.setTransformContext(context.transformContext());
    OGR_L_ResetReading(source);
    while (const gdal::ogr_feature_unique_ptr row{OGR_L_GetNextFeature(source)}) {
        progress.throwIfCancelled();
        const QgsFeatureList mapped =
            mapper.remapFeature(QgsOgrUtils::readOgrFeature(row.get(), sourceFields, utf8Codec()));
        if (mapped.size() != 1) // a row for each part would repeat its figures
            target.refuse(tr("its type of geometry cannot hold that of the result."));
        addMappedRow(mapped.front(), mapping, target, table);
    }
    target.require(OGR_L_SyncToDisk(table) == OGRERR_NONE);
}

} // namespace airportrisk
