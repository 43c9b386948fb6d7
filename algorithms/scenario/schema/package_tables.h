#pragma once

#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/share_tables.h"

namespace airportrisk {

/// The tables of an airport's package, in the order of its layers.
inline std::vector<InputTable> packageTables() {
    return {airportTable(), trafficTable(),  runwayUseTable(), routeUseTable(), aircraftTable(), meteoTable(),
            sectorTable(),  buildingTable(), routeTable(),     runwayTable(),   helipadTable(),  airportAreaTable()};
}

} // namespace airportrisk
