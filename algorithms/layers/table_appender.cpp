#include "algorithms/layers/table_appender.h"

#include "algorithms/qgis_compat.h"

#include <ogr_api.h>

namespace airportrisk {

TableAppender::TableAppender(const QString &path, const QString &layerName)
    : mFile(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_UPDATE, nullptr, nullptr, nullptr)) {
    if (mFile == nullptr || GDALDatasetStartTransaction(mFile, FALSE) != OGRERR_NONE)
        return;
    mTable = layerName.isEmpty() ? GDALDatasetGetLayer(mFile, 0)
                                 : GDALDatasetGetLayerByName(mFile, layerName.toUtf8().constData());
    mRow = mTable != nullptr ? OGR_F_Create(OGR_L_GetLayerDefn(mTable)) : nullptr;
}

TableAppender::~TableAppender() {
    if (mRow != nullptr)
        OGR_F_Destroy(mRow);
    if (mFile != nullptr)
        GDALClose(mFile);
}

bool TableAppender::add(const QVector<QVariant> &values) {
    if (mRow == nullptr || OGR_F_GetFieldCount(mRow) != values.size())
        return false;
    for (int field = 0; field < values.size(); ++field) {
        const QVariant &value = values[field];
        if (compat::isNull(value))
            OGR_F_SetFieldNull(mRow, field);
        else if (value.userType() != QMetaType::QString)
            OGR_F_SetFieldDouble(mRow, field, value.toDouble());
        else
            OGR_F_SetFieldString(mRow, field, value.toString().toUtf8().constData());
    }
    OGR_F_SetFID(mRow, OGRNullFID);
    return OGR_L_CreateFeature(mTable, mRow) == OGRERR_NONE;
}

bool TableAppender::commit() {
    return mRow != nullptr && GDALDatasetCommitTransaction(mFile) == OGRERR_NONE;
}

} // namespace airportrisk
