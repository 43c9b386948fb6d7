#include "algorithms/risk/quarters.h"

namespace airportrisk {
namespace {

/// Returns the next quarter, still without traffic of its own. The running sum starts anew with each operating year.
Quarter quarterAfter(const Quarter &before) {
    if (before.number == 4)
        return {before.yearStart.addYears(1), 1, {}, {}};
    return {before.yearStart, before.number + 1, {}, before.soFar};
}

LayerLayout quarterLayout() {
    return LayerLayout()
        .text("airport", tr("Airport"))
        .text("year_start", tr("Start of the operating year"))
        .integer("quarter", tr("Quarter"))
        .text("last_day", tr("Last day of the quarter"))
        .real("movements", tr("Movements"))
        .real("cum_moves", tr("Movements so far"))
        .real("cum_trg", tr("TRG so far (t)"))
        .real("limit_t", tr("Limit (tonnes per year)"))
        .real("limit_pct", tr("Share of the limit (%)"))
        .boolean("within", tr("Within the limit"))
        .text("log_end", tr("Last date, if the log ends in this quarter"));
}

} // namespace

std::vector<Quarter> quartersOf(const std::map<QDate, RiskWeightSums> &days, int firstMonth) {
    const QDate firstDay = days.begin()->first;
    const int firstYear = firstDay.month() < firstMonth ? firstDay.year() - 1 : firstDay.year();
    std::vector<Quarter> quarters{{QDate(firstYear, firstMonth, 1), 1, {}, {}}};
    for (const auto &[day, sums] : days) {
        while (day > quarters.back().last())
            quarters.push_back(quarterAfter(quarters.back()));
        quarters.back().own += sums;
        quarters.back().soFar += sums;
    }
    if (const QDate lastDay = days.rbegin()->first; lastDay < quarters.back().last())
        quarters.back().logEnd = lastDay;
    return quarters;
}

void reportQuarters(Run &run, ParameterName table, const QString &airport, const std::vector<Quarter> &quarters,
                    RiskWeightMethod method, double limit) {
    LayerWriter *layer = nullptr;
    if (run.outputs.wants(table))
        layer = &run.outputs.layer(table, quarterLayout());
    for (const Quarter &quarter : quarters) {
        const double weight = quarter.soFar.riskWeight(method);
        const QString start = quarter.yearStart.toString(Qt::ISODate);
        const QString last = quarter.last().toString(Qt::ISODate);
        const QString logEnd = quarter.logEnd.toString(Qt::ISODate);
        const QString line =
            tr("TRG from %1 to %2: %3 tonnes.", start, quarter.logEnd.isValid() ? logEnd : last, weight);
        if (isWithin(weight, limit))
            run.findings.note(line);
        else
            run.findings.warn(line + ' ' + tr("The TRG is above the limit of %1 tonnes per year.", limit));
        const QVariant percentOfLimit = std::isfinite(limit) ? finiteOrNull(100 * weight / limit) : QVariant();
        if (layer != nullptr)
            layer->add({airport, start, quarter.number, last, quarter.own.movements(), quarter.soFar.movements(),
                        weight, finiteOrNull(limit), percentOfLimit, isWithin(weight, limit), logEnd});
    }
    if (quarters.front().yearStart != quarters.back().yearStart)
        run.findings.warn(tr("The dates lie in more than one operating year. The quarters count anew in each, but TRG "
                             "and WITHIN_LIMIT take all rows together. Check YEAR_START, or pick one with YEAR."));
}

} // namespace airportrisk
