#include "algorithms/calibration/accidents.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/schema/accident_tables.h"
#include "algorithms/shared/fit_outputs.h"
#include "algorithms/shared/plot_output.h"

namespace airportrisk {

namespace param {
constexpr ParameterName lethality{"LETHALITY"};
constexpr ParameterName lethalityLow{"LETHALITY_LOW"};
constexpr ParameterName lethalityHigh{"LETHALITY_HIGH"};
} // namespace param

namespace {

class FitConsequencesAlgorithm final : public AlgorithmOf<FitConsequencesAlgorithm> {
    Description describe() const override {
        return {"fitconsequences", Group::Calibration, tr("Fit accident consequences"),
                tr("Fits the consequence area and the lethality of heavy aeroplanes to accident data, as chapter 5 of "
                   "NLR-CR-2024-300 does.\n"
                   "The area per tonne is the least-squares line through the origin; a line with an intercept and "
                   "Kendall-Theil-Sen's are given beside it. The lethality is all deaths over all people present.\n"
                   "Rows marked as outliers are left out of the results; the statistics show both ways.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::accidents, accidentConsequenceTable());
        declareFitOutputs(add);
        add.result<QgsProcessingOutputNumber>(param::lethality, tr("Lethality"));
        add.result<QgsProcessingOutputNumber>(param::lethalityLow, tr("Low end of the lethality's 95 % interval"));
        add.result<QgsProcessingOutputNumber>(param::lethalityHigh, tr("High end of the lethality's 95 % interval"));
        add.result<QgsProcessingOutputNumber>(param::areaPerTonne, tr("Accident area per tonne (m²)"));
    }

    struct Fit {
        std::optional<AreaRegressions> areas;
        Estimate lethality;
    };

    /// Fits `data`, and lists the figures in the table. The area and the lethality are each fitted if any row of `all`
    /// has their data, so that too few rows without the outliers give an error instead of no result.
    static Fit fitAndList(const Consequences &data, const Consequences &all, const QString &subject,
                          StatisticsTable &table) {
        Fit fit;
        if (!all.areas.empty()) {
            const AreaRegressions &areas = fit.areas.emplace(regressAreas(data.areas));
            table.add(subject, QStringLiteral("area"), "n", static_cast<double>(areas.count));
            for (const auto &[part, line] :
                 {std::pair("through_origin", &areas.throughOrigin), std::pair("with_intercept", &areas.withIntercept),
                  std::pair("theil_sen", &areas.theilSen)}) {
                table.add(subject, asText(part), "slope", line->slope);
                table.add(subject, asText(part), "intercept", line->intercept);
                table.add(subject, asText(part), line == &areas.theilSen ? "tau" : "r2", line->fit);
            }
        }
        const QString part = QStringLiteral("lethality");
        if (!all.tolls.empty()) {
            fit.lethality = lethalityOf(data.deaths, data.present);
            table.add(subject, part, "n", static_cast<double>(data.tolls.size()));
            table.add(subject, part, "deaths", data.deaths);
            table.add(subject, part, "present", data.present);
            table.add(subject, part, "lethality", fit.lethality);
        }
        if (const double hurt = data.deathsWhereInjuriesAreKnown + data.injured; hurt >= fewestPeople) {
            table.add(subject, part, "n_with_injuries", data.withInjuries);
            table.add(subject, part, "upper_bound", lethalityOf(data.deathsWhereInjuriesAreKnown, hurt));
        }
        return fit;
    }

    static std::vector<Plot> plotsOf(const AccidentConsequences &data, const Fit &fit) {
        std::vector<Plot> plots;
        const auto lineTo = [](double x, double intercept, double slope) {
            return Line{{0, intercept}, {x, intercept + slope * x}};
        };
        if (const std::optional<AreaRegressions> &areas = fit.areas) {
            Plot &plot = plots.emplace_back(Plot{tr("Consequence area"),
                                                 QStringLiteral("MTOW (t)"),
                                                 tr("Area (m²)"),
                                                 Plot::Linear,
                                                 {{tr("Accidents"), data.withoutOutliers.areas, Series::Dots}}});
            if (!data.outlyingAreas.empty())
                plot.series.push_back({tr("Outliers"), data.outlyingAreas, Series::Dots, 5});
            int colour = 1;
            for (const auto &[name, line] : {std::pair(tr("Through the origin"), areas->throughOrigin),
                                             std::pair(tr("With an intercept"), areas->withIntercept),
                                             std::pair(QStringLiteral("Kendall-Theil-Sen"), areas->theilSen)}) {
                ++colour;
                plot.series.push_back({name, lineTo(boxOf(data.all.areas).east, line.intercept.value, line.slope.value),
                                       colour == 2 ? Series::Solid : Series::Dashed, colour});
            }
        }
        if (const Line &tolls = data.withoutOutliers.tolls; !tolls.empty()) {
            const double most = boxOf(tolls).east;
            plots.push_back({tr("Lethality"),
                             tr("People present"),
                             tr("Deaths"),
                             Plot::Linear,
                             {{tr("Accidents"), tolls, Series::Dots},
                              {fixed(fit.lethality.value, 3), lineTo(most, 0, fit.lethality.value), Series::Solid, 2},
                              {QStringLiteral("95 %"), lineTo(most, 0, fit.lethality.low), Series::Dashed, 6},
                              {{}, lineTo(most, 0, fit.lethality.high), Series::Dashed, 6}}});
        }
        return plots;
    }

    void execute(Run &run) const override {
        const Table table = run.table(param::accidents, accidentConsequenceTable().schema());
        const AccidentConsequences data = readAccidentConsequences(table, run.findings);
        run.finishReading();

        StatisticsTable statistics(run);
        const Fit fit = fitAndList(data.withoutOutliers, data.all, QStringLiteral("without_outliers"), statistics);
        if (data.hasOutliers)
            fitAndList(data.all, data.all, QStringLiteral("with_outliers"), statistics);
        std::optional<double> areaPerTonne;
        if (fit.areas)
            areaPerTonne = fit.areas->throughOrigin.slope.value;
        std::optional<double> lethality;
        if (!data.all.tolls.empty())
            lethality = fit.lethality.value;
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, plotsOf(data, fit), 2);
        writeModelFile(run, FitOrigin(table), [&](const std::string &source, ParameterTree &tree) {
            storeConsequences(areaPerTonne, lethality, source, tree);
        });
        run.outputs.value(param::lethality, finiteOrNull(fit.lethality.value));
        run.outputs.value(param::lethalityLow, finiteOrNull(fit.lethality.low));
        run.outputs.value(param::lethalityHigh, finiteOrNull(fit.lethality.high));
        run.outputs.value(param::areaPerTonne, areaPerTonne ? QVariant(*areaPerTonne) : QVariant());
    }
};

const Registration<FitConsequencesAlgorithm> fitConsequencesRegistration;

} // namespace
} // namespace airportrisk
