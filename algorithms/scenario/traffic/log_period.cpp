#include "algorithms/scenario/traffic/log_period.h"

#include <numeric>

namespace airportrisk {

std::pair<QDate, QDate> periodOfTotals(const std::vector<QDate> &dates) {
    const QDate first = dates.front();
    const QDate last = dates.back();
    int months = 0;
    qint64 days = 0;
    for (std::size_t index = 1; index < dates.size(); ++index) {
        const QDate before = dates[index - 1];
        months = std::gcd(months, 12 * (dates[index].year() - before.year()) + dates[index].month() - before.month());
        days = index == 1 || before.daysTo(dates[index]) == days ? before.daysTo(dates[index]) : 0;
    }
    const auto allFallOn = [&dates](int day) {
        return std::all_of(dates.begin(), dates.end(),
                           [day](const QDate &date) { return date.day() == std::min(day, date.daysInMonth()); });
    };
    if (months > 0 && allFallOn(1))
        return {first, last.addMonths(months).addDays(-1)};
    if (months > 0 && (allFallOn(31) || allFallOn(first.day())))
        return {first.addDays(1).addMonths(-months), last};
    return {dates.size() > 2 && days > 0 ? first.addDays(1 - days) : first, last};
}

} // namespace airportrisk
