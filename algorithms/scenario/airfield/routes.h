#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/draft.h"

namespace airportrisk {

/// Adds each route, cut at its anchor and leading away from it. The runways have been read.
void readRoutes(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings);

} // namespace airportrisk
