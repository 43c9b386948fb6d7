#include "algorithms/scenario/traffic/log_period.h"

#include "algorithms/scenario/schema/fields.h"

#include <numeric>
#include <set>

namespace airportrisk {

void checkLogCoversAYear(const Table &traffic, DateOrder order, Findings &findings) {
    constexpr qint64 fewestDays = 350;
    constexpr qint64 longestQuietSpell = 30;
    constexpr qint64 quarter = 92;
    if (!traffic.has(fields::date))
        return;
    Findings ofDates;
    DateReader dates(traffic, fields::date, order);
    std::set<QDate> days;
    for (const Row &row : traffic.rows(ofDates))
        if (const std::optional<Moment> moment =
                row.has(fields::date) && row.readings(fields::movements).withPoint != 0.0 ? dates.momentIn(row)
                                                                                          : std::nullopt)
            days.insert(moment->date);
    if (!ofDates.all().empty()) {
        const Finding &first = ofDates.all().front();
        findings.add({Severity::Warning,
                      tr("not all dates can be read, so it is not checked that the rows cover a year."), first.layer,
                      first.row, first.field, first.value});
        return;
    }
    if (days.empty())
        return;
    const QDate first = *days.begin();
    const QDate last = *days.rbegin();
    std::vector<std::pair<qint64, QDate>> gaps;
    for (auto day = days.begin(); std::next(day) != days.end(); ++day)
        gaps.emplace_back(day->daysTo(*std::next(day)), *day);
    std::sort(gaps.begin(), gaps.end());
    // In a table by month or quarter, a date stands for that long.
    const qint64 step = gaps.empty() ? 1 : std::min(gaps[gaps.size() / 2].first, quarter);
    const auto text = [](const QDate &day) { return day.toString(Qt::ISODate); };
    if (last >= first.addYears(1) || first.daysTo(last) + step < fewestDays)
        traffic.report(findings, Severity::Warning,
                       tr("its dates span %1 day(s), from %2 to %3, but all rows count as one year's traffic.",
                          first.daysTo(last) + 1, text(first), text(last)));
    else if (const auto [length, from] = gaps.back(); length > longestQuietSpell + step / 2)
        traffic.report(findings, Severity::Warning,
                       tr("it has no traffic between %1 and %2, but all rows count as one year's traffic.", text(from),
                          text(from.addDays(length))));
}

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
