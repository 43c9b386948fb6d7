#pragma once

#include <QString>

namespace airportrisk {

/// Seals a layer of a GeoPackage: records a checksum in its metadata, by which a later run tells whether it was edited.
/// Without a `layerName`, it seals each layer that has no seal yet.
void sealGeoPackage(const QString &gdalPath, const QString &layerName = {});

/// Seals a GeoPackage of one layer with a checksum that its writer has made, which saves reading the layer back.
void setSeal(const QString &gdalPath, const QByteArray &checksum);

/// Tells whether a layer of a GeoPackage was sealed, and has other content now.
bool hasBeenEdited(const QString &path, const QString &layerName);

/// Copies a layer that is about to be replaced to a new GeoPackage, unless it is an untouched result. Returns why, as a
/// clause for a message; empty if it is not copied.
QString keepLayerIfEdited(const QString &path, const QString &layerName, const QString &backupPath);

/// Tells what work of the user's would be lost if the dataset at `path` made way for the one at `newPath`, as a clause
/// for a message. The text is empty if nothing would be lost.
QString workThatWouldBeLost(const QString &path, const QString &newPath);

} // namespace airportrisk
