#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// The method is per year. This warns if a traffic table holds several years, by whatever column, or if its dates cover
/// clearly less than a year, leave a gap, or cannot be read.
void checkCoversOneYear(const Table &traffic, DateOrder order, Findings &findings);

} // namespace airportrisk
