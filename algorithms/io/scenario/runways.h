#pragma once

#include "algorithms/io/plane.h"
#include "algorithms/io/scenario/draft.h"

namespace airportrisk {

const Schema &runwaySchema();

/// Adds both directions of each runway as places.
void readRunways(const Table &table, const Plane &plane, Draft &draft, Findings &findings);

} // namespace airportrisk
