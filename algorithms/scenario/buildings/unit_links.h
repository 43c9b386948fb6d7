#pragma once

#include "algorithms/scenario/buildings/building_object.h"
#include "algorithms/tables/findings/findings.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// Links each unit to its buildings: by the ids or web addresses that either names, or else by its place. A point of no
/// known kind that lies in an outline of another layer becomes a unit of that. A building then leaves its dwellings to
/// its units, so that none counts twice. The log is told how many were linked in each way.
void linkUnits(std::vector<BuildingObject> &objects, Findings &findings, const Progress &progress);

} // namespace airportrisk
