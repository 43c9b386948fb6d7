#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/draft.h"

namespace airportrisk {

/// Adds each helipad to the draft as a place.
void readHelipads(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings);
/// Gives the places their sectors: the ranges of bearings in which helicopters arrive and leave, each with its share of
/// the traffic. Reports shares that do not sum to 100. The helipads and runways must have been read.
void readSectors(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
