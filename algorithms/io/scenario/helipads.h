#pragma once

#include "algorithms/io/plane.h"
#include "algorithms/io/scenario/draft.h"

namespace airportrisk {

const Schema &helipadSchema();
const Schema &sectorSchema();

void readHelipads(const Table &table, const Plane &plane, Draft &draft, Findings &findings);
/// The helipads and runways have been read.
void readSectors(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
