#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// A total row is not counted, but it tells what its author expects. This warns of one that is the sum of no rows of
/// the table: rows may be missing, or it may be traffic of its own. The table has all its scenarios, years and
/// airports.
void checkStatedTotals(const Table &allRows, Findings &findings);

} // namespace airportrisk
