#pragma once

#include "algorithms/tables/dates.h"

namespace airportrisk {

/// Warns if the dates of a traffic table cover more than a year or clearly less, leave a gap, or cannot be read.
void checkLogCoversAYear(const Table &traffic, DateOrder order, Findings &findings);

} // namespace airportrisk
