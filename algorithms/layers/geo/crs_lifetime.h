#pragma once

#include <qgscoordinatereferencesystem.h>

// QGIS shares one definition per CRS, and destroys it when the thread that first asked for it ends. The CRS then still
// counts as valid, but transforms nothing and is written as none, in the whole application.
namespace airportrisk {

/// Stops the threads that run tasks from ending when they are idle.
void keepTaskThreads();

/// The same CRS. Fails if its definition has gone, as with a script's own thread, and has QGIS make it anew next time.
const QgsCoordinateReferenceSystem &requireDefinition(const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
