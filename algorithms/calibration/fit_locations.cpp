#include "algorithms/calibration/accidents.h"
#include "algorithms/scenario/schema/accident_tables.h"
#include "algorithms/shared/fit_outputs.h"
#include "algorithms/shared/plot_output.h"
#include "engine/calibration/location_fit.h"

namespace airportrisk {
namespace {

class FitLocationsAlgorithm final : public AlgorithmOf<FitLocationsAlgorithm> {
    Description describe() const override {
        return {"fitlocations", Group::Calibration, tr("Fit accident locations"),
                tr("Fits the location densities of heavy aeroplanes to accident data, as chapter 3 of NLR-CR-2024-299 "
                   "does.\n"
                   "Places with y = 0 and y ≠ 0 are split, and the Weibulls and the generalised Laplace are fitted by "
                   "maximum "
                   "likelihood, and give the weight factor. A type that cannot be fitted is reported and left out. The "
                   "Gauss parameters stay as they are.\n"
                   "The simpler model with independent Weibulls for x and |y| is fitted too, for comparison only: the "
                   "lower AIC is the better.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::accidents, accidentLocationTable());
        declareFitOutputs(add);
        add.result<QgsProcessingOutputNumber>(param::failed, tr("Number of accident types that could not be fitted"));
    }

    static void addStatistics(StatisticsTable &table, const LocationFit &fit, const AccidentLocations &data) {
        const QString subject = asText(nameOf(fit.accident));
        const auto add = [&](const char *part, std::initializer_list<std::pair<const char *, double>> figures) {
            for (const auto &[name, value] : figures)
                table.add(subject, asText(part), name, value);
        };
        const auto addTest = [&](const char *part, const auto &tested) {
            add(part,
                {{"n", tested.values.size()}, {"ks", tested.test.statistic}, {"ks_critical", tested.test.critical}});
        };
        const auto addWeibull = [&](const char *part, const Tested<WeibullFit> &tested) {
            add(part, {{"eta", tested.fit.eta}, {"beta", tested.fit.beta}});
            addTest(part, tested);
        };
        add("data", {{"n", fit.count},
                     {"n_on_axis", fit.onAxisCount},
                     {"incomplete", data.incomplete},
                     {"x_not_positive", data.notPastRunway},
                     {"corr_x_y", fit.correlation},
                     {"corr_x_abs_y", fit.absoluteCorrelation}});
        addWeibull(fit.alongOffAxis ? "x_on_axis" : "x", fit.along);
        if (fit.alongOffAxis)
            addWeibull("x_off_axis", *fit.alongOffAxis);
        add("y", {{"a0", fit.across.fit.scale.at0}, {"a1", fit.across.fit.scale.slope}, {"b", fit.across.fit.b}});
        addTest("y", fit.across);
        add("model", {{"weight", fit.weight}, {"log_likelihood", fit.logLikelihood}, {"aic", fit.aic}});
        addWeibull("independent_x", fit.independentAlong);
        addWeibull("independent_abs_y", fit.independentAcross);
        add("independent", {{"log_likelihood", fit.independentLogLikelihood}, {"aic", fit.independentAic}});
    }

    /// Draws the sample's distribution function as dots, and the fitted one as a line. A large sample is thinned.
    template <typename Fit>
    static void drawFit(Plot &plot, const QString &name, const Tested<Fit> &tested, int colour) {
        Series sample{{}, {}, Series::Dots, colour};
        Series fitted{name + QStringLiteral(", KS %1 (%2)")
                                 .arg(tested.test.statistic, 0, 'f', 3)
                                 .arg(tested.test.critical, 0, 'f', 3),
                      {},
                      Series::Solid,
                      colour};
        constexpr std::size_t mostDots = 60;
        constexpr std::size_t mostLinePoints = 500;
        const std::size_t count = tested.values.size();
        for (std::size_t index = 0; index < count; ++index) {
            if (index % (count / mostDots + 1) == 0)
                sample.points.push_back(
                    {tested.values[index], (static_cast<double>(index) + 0.5) / static_cast<double>(count)});
            if (index % (count / mostLinePoints + 1) == 0)
                fitted.points.push_back({tested.values[index], tested.fit.cdf(tested.values[index])});
        }
        plot.series.insert(plot.series.end(), {sample, fitted});
    }

    static std::vector<Plot> plotsOf(const std::vector<LocationFit> &fits) {
        std::vector<Plot> plots;
        for (const LocationFit &fit : fits) {
            Plot along{asText(nameOf(fit.accident)), QStringLiteral("x (m)"), tr("Cumulative share"), Plot::LogX};
            drawFit(along, fit.alongOffAxis ? QStringLiteral("y = 0") : QStringLiteral("Weibull"), fit.along, 2);
            if (fit.alongOffAxis)
                drawFit(along, QStringLiteral("y ≠ 0"), *fit.alongOffAxis, 3);
            Plot across{along.title, QStringLiteral("y / (a₀ + a₁ x)"), along.yLabel};
            drawFit(across, QStringLiteral("Laplace"), fit.across, 3);
            plots.insert(plots.end(), {along, across});
        }
        return plots;
    }

    /// Warns of signs that the model does not suit the data, and logs how it compares with the simpler one.
    static void reportQuality(Run &run, const LocationFit &fit) {
        constexpr double largestUsualGap = 0.05; // between two shares of the accidents that should nearly agree
        if (fit.shareOnAxis() - fit.weight > largestUsualGap)
            run.findings.warn(tr("%1: the weight factor, %2, lies far below the share of places with y = 0, %3, "
                                 "because a0 is only %4 m.",
                                 nameOf(fit.accident), fit.weight, fit.shareOnAxis(), fit.across.fit.scale.at0));
        const auto fails = [](const KolmogorovSmirnov &test) { return test.statistic > test.critical; };
        if (fails(fit.along.test) || fails(fit.across.test) || (fit.alongOffAxis && fails(fit.alongOffAxis->test)))
            run.findings.warn(tr("%1: a Kolmogorov-Smirnov statistic is above its critical value, so the data do "
                                 "not follow the fitted distribution.",
                                 nameOf(fit.accident)));
        run.info(tr("%1: AIC %2, against %3 for independent Weibulls.", nameOf(fit.accident), std::round(fit.aic),
                    std::round(fit.independentAic)));
    }

    void execute(Run &run) const override {
        const Table table = run.table(param::accidents, accidentLocationTable().schema());
        const std::map<Accident, AccidentLocations> data = readAccidentLocations(table, run.findings);
        run.finishReading();

        StatisticsTable statistics(run);
        std::vector<LocationFit> fits;
        QStringList failures;
        for (const Accident accident : accidentsOf(AircraftKind::Heavy)) {
            if (data.count(accident) == 0) {
                run.findings.warn(
                    tr("There are no accidents of type %1, so its parameters are not fitted.", nameOf(accident)));
                continue;
            }
            run.progress.report(static_cast<double>(fits.size()) / static_cast<double>(data.size()));
            try {
                fits.push_back(fitLocations(accident, data.at(accident).places, run.progress));
            } catch (const NoFit &failure) {
                failures << asText(failure.reason());
                statistics.add(asText(nameOf(accident)), QStringLiteral("model"), "failed", 1);
                run.findings.warn(tr("%1 FAILED and is left out. %2", nameOf(accident), failures.back()));
                continue;
            }
            addStatistics(statistics, fits.back(), data.at(accident));
            reportQuality(run, fits.back());
        }
        if (fits.empty() && !failures.isEmpty())
            fail(failures.join('\n'));
        run.outputs.value(param::failed, static_cast<int>(failures.size()));
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, plotsOf(fits), 2);
        writeModelFile(run, FitOrigin(table), [&fits](const std::string &source, ParameterTree &tree) {
            for (const LocationFit &fit : fits)
                storeFit(fit, source, tree);
        });
    }
};

const Registration<FitLocationsAlgorithm> fitLocationsRegistration;

} // namespace
} // namespace airportrisk
