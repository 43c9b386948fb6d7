#include "algorithms/people/fn_curves.h"

namespace airportrisk {

namespace {

/// The indices of SocietalRisk::frequencies.
constexpr int dayPeriod = 0;
constexpr int nightPeriod = 1;

/// Returns the yearly frequency of n or more deaths in one period, or else in both together.
double frequencyOf(const SocietalRisk &risk, std::size_t n, std::optional<int> period = {}) {
    if (n > risk.frequencies[0].size())
        return 0;
    return period ? risk.frequencies[*period][n - 1] : risk.frequency(n);
}

std::size_t mostDeaths(const FnCurves &curves) {
    return std::max(curves.risk.frequencies[0].size(), curves.reference ? curves.reference->frequencies[0].size() : 0);
}

} // namespace

QString caveatOnEstimatedPeople() {
    return tr("The numbers of people are estimates, so the societal risk is an estimate too.");
}

void writeFnTable(Outputs &outputs, ParameterName name, const FnCurves &curves) {
    LayerLayout layout = LayerLayout()
                             .integer("n", tr("Number of deaths, n"))
                             .scientific("frequency", tr("Frequency of n or more deaths (per year)"))
                             .scientific("day", tr("Day"))
                             .scientific("night", tr("Night"))
                             .text("airport", tr("Airport"))
                             .text("scenario", tr("Scenario"));
    if (curves.reference)
        layout.scientific("reference", tr("Reference"));
    LayerWriter &table = outputs.layer(name, layout);
    for (std::size_t n = 1; n <= mostDeaths(curves); ++n) {
        QVector<QVariant> row{static_cast<int>(n),
                              frequencyOf(curves.risk, n),
                              frequencyOf(curves.risk, n, dayPeriod),
                              frequencyOf(curves.risk, n, nightPeriod),
                              curves.airportScenario.airport,
                              curves.airportScenario.scenario};
        if (curves.reference)
            row << frequencyOf(*curves.reference, n);
        table.add(row);
    }
}

Plot fnPlot(const FnCurves &curves) {
    const QString title =
        curves.peopleAreEstimated ? tr("Societal risk, with an estimated population") : tr("Societal risk");
    Plot plot{title, tr("Number of deaths, n"), tr("Frequency of n or more deaths (per year)"), Plot::LogLog};
    // The plot goes down to a fixed frequency, or further if that would show too little of a low curve.
    constexpr double usualFloor = 1e-10; // per year
    constexpr double leastSpan = 1000;   // from the top of the curve to the floor
    const double floor = std::min(usualFloor, frequencyOf(curves.risk, 1) / leastSpan);
    double mostDeathsDrawn = 10;
    const auto add = [&](Series series, const SocietalRisk &risk, std::optional<int> period) {
        for (std::size_t n = 1; n <= mostDeaths(curves); ++n)
            if (const double frequency = frequencyOf(risk, n, period); frequency >= floor && frequency > 0)
                series.points.push_back({static_cast<double>(n), frequency});
        if (!series.points.empty())
            mostDeathsDrawn = std::max(mostDeathsDrawn, series.points.back().x);
        plot.series.push_back(std::move(series));
    };
    if (curves.reference) {
        add({curves.airportScenario.scenario.isEmpty() ? tr("Traffic") : curves.airportScenario.scenario, {}},
            curves.risk, {});
        add({(tr("Reference") + ' ' + curves.referenceName).trimmed(), {}, Series::Solid, 4}, *curves.reference, {});
    } else {
        add({tr("Total"), {}}, curves.risk, {});
        add({tr("Day"), {}, Series::Dashed}, curves.risk, dayPeriod);
        add({tr("Night"), {}, Series::Dashed}, curves.risk, nightPeriod);
    }
    if (const std::optional<double> atTen = curves.guideLine) {
        // The line falls with the square of n.
        const double end = std::max(100.0, mostDeathsDrawn);
        plot.series.push_back({tr("Guide line, %1 at n = 10", levelLabel(*atTen)),
                               {{10, *atTen}, {end, *atTen * 100 / (end * end)}},
                               Series::Dashed,
                               3});
    }
    return plot;
}

} // namespace airportrisk
