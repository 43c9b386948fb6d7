#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// How much time a traffic table covers, as far as it shows. One that does not show it is taken as a year.
enum class YearCover : std::uint8_t { OneYear, PartOfYear, SeveralYears, PartsOfSeveralYears };

/// The method is per year. This warns if a traffic table holds several years, by whatever column, or if its dates cover
/// clearly less than a year, leave a gap, or cannot be read.
YearCover checkCoversOneYear(const Table &traffic, DateOrder order, Findings &findings);

} // namespace airportrisk
