#pragma once

#include <ogr_api.h>

#include <QString>

namespace airportrisk {

/// Seals a layer of a GeoPackage: records a checksum in its metadata, by which a later run tells whether it was edited.
void seal(OGRLayerH layer);

/// Seals each layer of a GeoPackage that has no seal yet.
void sealGeoPackage(const QString &gdalPath);

/// Seals a GeoPackage of one layer with a checksum that its writer has made, which saves reading the layer back.
void setSeal(const QString &gdalPath, const QByteArray &checksum);

/// Tells whether a layer of a GeoPackage was sealed, and has other content now.
bool hasBeenEdited(const QString &path, const QString &layerName);

/// Returns a clause for a message if the layer's content is neither as it was written nor the same as its
/// replacement's, or else an empty text. `replacement` may be null.
QString editsIn(OGRLayerH layer, OGRLayerH replacement);

/// Whether a table in a GeoPackage or an SQLite file belongs to the format or to QGIS, and so is no layer.
bool isFormatsOwnTable(const QString &name);

/// Tells what work of the user's would be lost if the dataset at `path` made way for the one at `newPath`, as a clause
/// for a message. The text is empty if nothing would be lost.
QString workThatWouldBeLost(const QString &path, const QString &newPath);

} // namespace airportrisk
