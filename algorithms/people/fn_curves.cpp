#include "algorithms/people/fn_curves.h"

namespace airportrisk {

namespace {

double frequencyOf(const SocietalRisk &risk, std::size_t n, std::optional<int> period = {}) {
    return n > risk.frequencies[0].size() ? 0 : period ? risk.frequencies[*period][n - 1] : risk.frequency(n);
}

std::size_t mostDeaths(const FnCurves &curves) {
    return std::max(curves.risk.frequencies[0].size(), curves.reference ? curves.reference->frequencies[0].size() : 0);
}

} // namespace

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
                              frequencyOf(curves.risk, n, 0),
                              frequencyOf(curves.risk, n, 1),
                              curves.airportScenario.airport,
                              curves.airportScenario.scenario};
        if (curves.reference)
            row << frequencyOf(*curves.reference, n);
        table.add(row);
    }
}

Plot fnPlot(const FnCurves &curves) {
    Plot plot{tr("Societal risk"), tr("Number of deaths, n"), tr("Frequency of n or more deaths (per year)"),
              Plot::LogLog};
    const double floor = std::min(1e-10, frequencyOf(curves.risk, 1) / 1000);
    double reach = 10;
    const auto add = [&](Series series, const SocietalRisk &risk, std::optional<int> period) {
        for (std::size_t n = 1; n <= mostDeaths(curves); ++n)
            if (const double frequency = frequencyOf(risk, n, period); frequency >= floor && frequency > 0)
                series.points.push_back({static_cast<double>(n), frequency});
        reach = std::max(reach, series.points.empty() ? 0 : series.points.back().x);
        plot.series.push_back(std::move(series));
    };
    if (curves.reference) {
        add({curves.airportScenario.scenario.isEmpty() ? tr("Traffic") : curves.airportScenario.scenario, {}},
            curves.risk, {});
        add({(tr("Reference") + ' ' + curves.referenceName).trimmed(), {}, Series::Solid, 4}, *curves.reference, {});
    } else {
        add({tr("Total"), {}}, curves.risk, {});
        add({tr("Day"), {}, Series::Dashed}, curves.risk, 0);
        add({tr("Night"), {}, Series::Dashed}, curves.risk, 1);
    }
    if (const std::optional<double> atTen = curves.guideLine) {
        const double end = std::max(100.0, reach);
        plot.series.push_back({tr("Guide line, %1 at n = 10", levelLabel(*atTen)),
                               {{10, *atTen}, {end, *atTen * 100 / (end * end)}},
                               Series::Dashed,
                               3});
    }
    return plot;
}

} // namespace airportrisk
