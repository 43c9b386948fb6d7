#pragma once

#include "algorithms/scenario/draft.h"

namespace airportrisk {

/// Spreads the surcharge over the draft's places (2.7). The traffic must have been read first.
void readMeteo(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
