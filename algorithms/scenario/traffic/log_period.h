#pragma once

#include <QDate>

#include <vector>

namespace airportrisk {

/// The first and last day of what totals with these dates stand for. Evenly spaced dates each end a period, but the
/// first of a month begins one. Any other dates stand for themselves. They are sorted, and there is at least one.
std::pair<QDate, QDate> periodOfTotals(const std::vector<QDate> &dates);

} // namespace airportrisk
