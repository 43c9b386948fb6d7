#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_stock.h"

namespace airportrisk {

/// Declares MORE_BUILDINGS, for the further layers of the BAG, the Dutch register of buildings and addresses.
Declared declareMoreBuildings(Declarations &add);
/// Declares DATE, the day for which a register with history is read.
void declareBuildingDate(Declarations &add);

/// Whether any of the buildings come from a service or database, which is only asked for an area.
bool asksBuildingsByArea(const Run &run);

/// Returns the box around all the contours or zones.
Box boxAround(const std::vector<Contour> &contours);

/// Reads the airport's rows of BUILDINGS and MORE_BUILDINGS, as they are on DATE. BUILDINGS must be given. Files are
/// read whole. A service or database is asked for what meets `needed`, and for enough around it that those buildings
/// have all their units. If `needed` is empty, it too is read whole.
BuildingStock readBuildings(Run &run, const QString &airport, const WorkingCrs &workingCrs, const Box &needed,
                            const Progress &progress);

/// Reads all the airport's buildings for a run that has no other geometry, and sets `workingCrs` to suit BUILDINGS.
BuildingStock readAllBuildings(Run &run, const QString &airport, WorkingCrs &workingCrs, const Progress &progress);

/// The zones of a decree as read from a layer, with the airport and scenario that the layer names.
struct ZoneLayer {
    AirportScenario airportScenario;
    std::vector<Contour> zones;
};

/// Reads one airport's zones of 1e-5 and 1e-6 from the layer `name`, and reports what makes them unfit for a decree.
/// `airport` may be empty. If `workingCrs` is not valid yet, it is chosen to suit this layer.
ZoneLayer readDecreedZones(Run &run, ParameterName name, const QString &airport, WorkingCrs &workingCrs);

} // namespace airportrisk
