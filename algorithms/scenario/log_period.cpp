#include "algorithms/scenario/log_period.h"

#include "algorithms/scenario/fields.h"

#include <set>

namespace airportrisk {

void checkLogCoversAYear(const Table &traffic, DateOrder order, Findings &findings) {
    // A quiet airfield may lie idle for a few weeks, and a table by month ends on the first of the twelfth.
    constexpr qint64 fewestDays = 330;
    constexpr std::size_t fewestMonths = 11;
    if (!traffic.has(fields::date))
        return;
    Findings ofDates;
    DateReader dates(traffic, fields::date, order);
    std::set<QDate> days;
    for (const Row &row : traffic.rows(ofDates))
        if (const std::optional<Moment> moment = row.has(fields::date) ? dates.momentIn(row) : std::nullopt)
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
    std::set<int> months;
    for (const QDate &day : days)
        months.insert(12 * day.year() + day.month());
    const QDate first = *days.begin();
    const QDate last = *days.rbegin();
    if (last >= first.addYears(1) || first.daysTo(last) + 1 < fewestDays || months.size() < fewestMonths)
        traffic.report(findings, Severity::Warning,
                       tr("its dates run from %1 to %2, which is %3 day(s) with traffic in %4 month(s), but all rows "
                          "count as one year's traffic.",
                          first.toString(Qt::ISODate), last.toString(Qt::ISODate), first.daysTo(last) + 1,
                          months.size()));
}

} // namespace airportrisk
