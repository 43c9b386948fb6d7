#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Warns of rows that count as traffic, but are labelled as a total or equal the sum of their neighbours. With
/// `namesAreChecked`, every runway, helipad and route is known to exist, whatever it is called.
void checkForTotalRows(const Table &traffic, bool namesAreChecked, Findings &findings);

} // namespace airportrisk
