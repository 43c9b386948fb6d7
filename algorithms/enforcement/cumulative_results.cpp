#include "algorithms/enforcement/cumulative_results.h"

#include "algorithms/text.h"

#include <QDate>
#include <QLocale>

namespace airportrisk {
namespace {

/// Returns the first day of the month that a Julian day lies in.
QDate monthOf(qint64 day) {
    return QDate::fromJulianDay(day).addDays(1 - QDate::fromJulianDay(day).day());
}

Plot cumulativePlot(const QString &title, const DailyTraffic &days, double limit,
                    double (*measure)(const TrafficSums &)) {
    const qint64 first = days.begin()->first;
    const qint64 end =
        std::max<qint64>(days.rbegin()->first + 1, QDate::fromJulianDay(first).addYears(1).toJulianDay());
    Line soFar{{static_cast<double>(first), 0}};
    TrafficSums sums;
    for (const auto &[day, own] : days) {
        sums += own;
        soFar.push_back({static_cast<double>(day + 1), measure(sums)});
    }
    const Point pace = soFar.back() - soFar.front();
    const Line projected{soFar.back(), soFar.front() + static_cast<double>(end - first) / pace.x * pace};
    Plot plot{title,
              {},
              tr("Tonnes"),
              Plot::Linear,
              {{tr("So far"), soFar},
               {tr("At this pace"), projected, Series::Dashed, 2},
               {tr("Limit"), {{soFar.front().x, limit}, {projected.back().x, limit}}, Series::Solid, 3}}};
    constexpr int daysOfEightMonths = 240; // so that the axis gets about eight labels at most
    const int monthsPerTick = static_cast<int>((end - first) / daysOfEightMonths) + 1;
    for (QDate month = monthOf(first); month.toJulianDay() <= end; month = month.addMonths(monthsPerTick))
        plot.xTicks.emplace_back(month.toJulianDay(), QLocale(language()).toString(month, QStringLiteral("MMM yyyy")));
    return plot;
}

} // namespace

void writeMonthlyTable(Outputs &outputs, ParameterName name, const DailyTraffic &days, const TrafficSums &reference) {
    LayerWriter &table = outputs.layer(name, LayerLayout()
                                                 .text("month", tr("Month"))
                                                 .real("movements", tr("Movements"))
                                                 .real("cum_mass", tr("Risk mass so far (t)"))
                                                 .real("mass_pct", tr("Share of the reference's risk mass (%)"))
                                                 .real("cum_trg", tr("TRG so far (t)"))
                                                 .real("trg_pct", tr("Share of the reference's TRG (%)")));
    TrafficSums soFar;
    auto day = days.begin();
    for (QDate month = monthOf(day->first); day != days.end(); month = month.addMonths(1)) {
        double movements = 0;
        for (; day != days.end() && monthOf(day->first) == month; ++day) {
            soFar += day->second;
            movements += day->second.movements;
        }
        table.add({month.toString(QStringLiteral("yyyy-MM")), movements, riskMassOf(soFar),
                   finiteOrNull(100 * riskMassOf(soFar) / riskMassOf(reference)), soFar.riskWeight,
                   finiteOrNull(100 * soFar.riskWeight / reference.riskWeight)});
    }
}

std::vector<Plot> cumulativePlots(const DailyTraffic &days, const TrafficSums &reference) {
    return {cumulativePlot(tr("Risk mass"), days, riskMassOf(reference), riskMassOf),
            cumulativePlot(tr("Total risk weight"), days, reference.riskWeight, riskWeightOf)};
}

} // namespace airportrisk
