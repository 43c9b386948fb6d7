#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Warns of traffic that seems to be in its table twice: flights with the same time, or a block of rows that comes
/// again. Rows that are merely alike are ordinary, as in a list of flights without times.
void checkForRepeatedRows(const Table &traffic, Findings &findings);

} // namespace airportrisk
