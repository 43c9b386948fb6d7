#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/draft.h"

namespace airportrisk {

/// Adds each route to the draft, cut at its anchor (the point of the runway from which its distances count) and leading
/// away from it. The runways must have been read.
void readRoutes(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings);

} // namespace airportrisk
