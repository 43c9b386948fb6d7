#pragma once

#include "algorithms/scenario/package.h"

#include <qgscoordinatereferencesystem.h>

namespace airportrisk {

/// Writes the tables of `packageTables` as one GeoPackage. They are empty, or hold examples/lelystad. An airport
/// without a name gets no row.
void writePackage(const QString &gdalPath, const PackageAirport &airport, const QgsCoordinateReferenceSystem &crs,
                  bool withExample);

} // namespace airportrisk
