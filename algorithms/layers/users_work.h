#pragma once

#include <QString>

namespace airportrisk {

/// Records a checksum of a GeoPackage's content in its metadata, by which a later run tells whether it was edited.
void sealGeoPackage(const QString &gdalPath);

/// What of the user's would be lost if the dataset at `path` made way for the one at `newPath`, as a clause for a
/// message; empty if nothing would.
QString workThatWouldBeLost(const QString &path, const QString &newPath);

} // namespace airportrisk
