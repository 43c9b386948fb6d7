#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// Warns if the dates of a traffic table cover more than a year or clearly less, leave a gap, or cannot be read.
void checkLogCoversAYear(const Table &traffic, DateOrder order, Findings &findings);

/// The first and last day of what totals with these dates stand for. Evenly spaced dates each end a period, but the
/// first of a month begins one. Any other dates stand for themselves. They are sorted, and there is at least one.
std::pair<QDate, QDate> periodOfTotals(const std::vector<QDate> &dates);

} // namespace airportrisk
