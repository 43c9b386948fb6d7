#include "algorithms/risk/year_parts.h"

#include "algorithms/presentation/figures.h"
#include "algorithms/shared/verdict.h"

namespace airportrisk {
namespace {

/// Returns the next part, still without traffic of its own. The running sum starts anew with each operating year.
YearPart partAfter(const YearPart &before) {
    const QDate nextYear = before.yearStart.addYears(1);
    if (before.last().addDays(1) == nextYear)
        return {before.length, nextYear};
    const bool followsGap = before.followsGap || before.own.movements() == 0;
    return {before.length, before.yearStart, before.number + 1, {}, before.soFar, followsGap};
}

/// Returns the verdict on the year so far. Where the log skips a part, the sum is too low to prove a fit.
Verdict verdictSoFar(const YearPart &part, const RiskWeightTest &test) {
    if (!test.isPassedBy(part))
        return Verdict::Exceeded;
    const bool isComplete = !part.followsGap && part.own.movements() > 0;
    return std::isfinite(test.limit) && isComplete ? Verdict::Within : Verdict::NotTested;
}

LayerLayout yearPartLayout(PartLength length) {
    const bool byMonth = length == PartLength::Month;
    return LayerLayout()
        .text("airport", tr("Airport"))
        .text("year_start", tr("Start of the operating year"))
        .integer(byMonth ? "month" : "quarter", byMonth ? tr("Month of the operating year") : tr("Quarter"))
        .text("last_day", byMonth ? tr("Last day of the month") : tr("Last day of the quarter"))
        .real("movements", tr("Movements"))
        .real("cum_moves", tr("Movements so far"))
        .real("cum_trg", tr("TRG so far (t)"))
        .real("limit_t", tr("Limit (tonnes per year)"))
        .real("limit_pct", tr("Share of the limit (%)"))
        .boolean("within", tr("Within the limit"))
        .text("log_end", byMonth ? tr("Last date, if the log ends in this month")
                                 : tr("Last date, if the log ends in this quarter"))
        .word("verdict", tr("Verdict on the year so far"));
}

} // namespace

std::vector<YearPart> yearPartsOf(const std::map<QDate, RiskWeightSums> &days, int firstMonth, PartLength length) {
    const QDate firstDay = days.begin()->first;
    const int firstYear = firstDay.month() < firstMonth ? firstDay.year() - 1 : firstDay.year();
    std::vector<YearPart> parts{{length, QDate(firstYear, firstMonth, 1)}};
    for (const auto &[day, sums] : days) {
        while (day > parts.back().last())
            parts.push_back(partAfter(parts.back()));
        parts.back().own += sums;
        parts.back().soFar += sums;
    }
    if (const QDate lastDay = days.rbegin()->first; lastDay < parts.back().last())
        parts.back().logEnd = lastDay;
    return parts;
}

void logYearParts(Run &run, const std::vector<YearPart> &parts, const RiskWeightTest &test) {
    constexpr int schipholsDecimals = 3; // of its monthly report
    for (const YearPart &part : parts) {
        const bool byMonth = part.length == PartLength::Month;
        const double weight = part.soFar.riskWeight(test.method);
        QString tonnes = withDecimalMark(asText(weight));
        if (byMonth && test.method == RiskWeightMethod::Schiphol)
            tonnes = fixed(weight, schipholsDecimals);
        const QDate end = part.logEnd.isValid() ? part.logEnd : part.last();
        const QString line = tr("TRG from %1 to %2: %3 tonnes.", part.yearStart.toString(Qt::ISODate),
                                end.toString(Qt::ISODate), tonnes);
        if (byMonth || test.isPassedBy(part))
            run.findings.note(line);
        else
            run.findings.warn(line + ' ' + tr("The TRG is above the limit of %1 tonnes per year.", test.limit));
    }
}

void writeYearParts(Run &run, ParameterName table, const QString &airport, const std::vector<YearPart> &parts,
                    const RiskWeightTest &test) {
    LayerWriter &layer = run.outputs.layer(table, yearPartLayout(parts.front().length));
    for (const YearPart &part : parts) {
        const double weight = part.soFar.riskWeight(test.method);
        const QVariant percentOfLimit =
            std::isfinite(test.limit) ? finiteOrNull(100 * weight / test.limit) : QVariant();
        layer.add({airport, part.yearStart.toString(Qt::ISODate), part.number, part.last().toString(Qt::ISODate),
                   part.own.movements(), part.soFar.movements(), weight, finiteOrNull(test.limit), percentOfLimit,
                   test.isPassedBy(part), part.logEnd.toString(Qt::ISODate), nameOf(verdictSoFar(part, test))});
    }
}

} // namespace airportrisk
