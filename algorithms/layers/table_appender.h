#pragma once

#include <qgsattributes.h>

#include <gdal.h>

namespace airportrisk {

/// Adds rows without geometry to a table of a GeoPackage, several times as fast as QgsVectorFileWriter.
class TableAppender {
public:
    /// An empty `layerName` is the file's only table.
    TableAppender(const QString &path, const QString &layerName);
    ~TableAppender();
    TableAppender(const TableAppender &) = delete;
    TableAppender &operator=(const TableAppender &) = delete;

    /// These are false if GDAL fails.
    bool add(const QVector<QVariant> &values);
    bool commit();

private:
    GDALDatasetH mFile;
    OGRLayerH mTable = nullptr;
    OGRFeatureH mRow = nullptr;
};

} // namespace airportrisk
