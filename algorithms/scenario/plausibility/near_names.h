#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Warns of rows that were left out for a scenario or an airport whose name looks like a slip for the chosen one.
/// `chosen` holds the rows that were picked from `allRows`.
void checkForNearNames(const Table &chosen, const Table &allRows, Findings &findings);

} // namespace airportrisk
