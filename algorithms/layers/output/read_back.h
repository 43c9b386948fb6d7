#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgsgeometry.h>

namespace airportrisk {

/// What a driver lost of a file that it has just written, as a sentence; empty if nothing. Some pass over rows or a
/// datum without a word. `first` is the first geometry that was written, or null.
QString lossOnReadingBack(const QString &gdalPath, qint64 rows, const QgsGeometry &first,
                          const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
