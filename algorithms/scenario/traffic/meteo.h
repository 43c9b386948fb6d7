#pragma once

#include "algorithms/scenario/draft.h"

namespace airportrisk {

const Schema &meteoSchema();

/// The traffic has been read.
void readMeteo(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
