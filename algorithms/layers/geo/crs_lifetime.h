#pragma once

#include <qgscoordinatereferencesystem.h>

// QGIS shares one definition per CRS, and destroys it when the thread that first asked for it ends. The CRS then still
// counts as valid, but transforms nothing and is written as none, in the whole application.
namespace airportrisk {

/// Stops the threads that run tasks from ending when they are idle.
void keepTaskThreads();

/// Returns the CRS after checking that it still has its definition. If that has gone, as when a script's own thread has
/// ended, it fails and has QGIS make the definition anew for the next run.
const QgsCoordinateReferenceSystem &requireDefinition(const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
