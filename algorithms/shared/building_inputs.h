#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_stock.h"

namespace airportrisk {

Declared declareMoreBuildings(Declarations &add);
/// DATE.
void declareBuildingDate(Declarations &add);

/// BUILDINGS with MORE_BUILDINGS, as they are on DATE.
BuildingStock readBuildings(Run &run, const WorkingCrs &workingCrs, const Progress &progress);

struct ZoneLayer {
    AirportScenario airportScenario;
    std::vector<Contour> zones;
};

/// The zones of one airport, which may be unnamed, with what is wrong with them as a decree's. An invalid plane becomes
/// theirs.
ZoneLayer readDecreedZones(Run &run, ParameterName name, const QString &airport, WorkingCrs &workingCrs);

} // namespace airportrisk
