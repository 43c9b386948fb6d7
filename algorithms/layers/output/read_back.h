#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgsgeometry.h>

namespace airportrisk {

/// Opens a file that was just written, and returns a sentence on what the driver lost of it, or an empty text. Some
/// drivers drop rows or a datum without an error. `first` is the first geometry that was written, or null.
QString lossOnReadingBack(const QString &gdalPath, qint64 rows, const QgsGeometry &first,
                          const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
