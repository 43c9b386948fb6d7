#pragma once

#include <QString>

namespace airportrisk {

/// Records a checksum in the metadata of one layer of a GeoPackage, or of each that has none, by which a later run
/// tells whether it was edited.
void sealGeoPackage(const QString &gdalPath, const QString &layerName = {});

/// For a GeoPackage of one layer, whose writer knows the checksum.
void setSeal(const QString &gdalPath, const QByteArray &checksum);

/// Copies a layer that is about to be replaced to a new GeoPackage, unless it is an untouched result. Returns why, as a
/// clause for a message; empty if it is not copied.
QString keepLayerIfEdited(const QString &path, const QString &layerName, const QString &backupPath);

/// What of the user's would be lost if the dataset at `path` made way for the one at `newPath`, as a clause for a
/// message; empty if nothing would.
QString workThatWouldBeLost(const QString &path, const QString &newPath);

} // namespace airportrisk
