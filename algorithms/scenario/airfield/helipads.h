#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/draft.h"

namespace airportrisk {

void readHelipads(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings);
/// The helipads and runways have been read.
void readSectors(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
