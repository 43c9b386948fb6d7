#include "engine/societal/societal_risk.h"
#include "algorithms/framework/plot_output.h"
#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/people/population.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {

namespace param {
constexpr ParameterName nightRaster{"NIGHT_RASTER"};
constexpr ParameterName minDeaths{"MIN_DEATHS"};
constexpr ParameterName fnTable{"FN_TABLE"};
constexpr ParameterName fnPlot{"FN_PLOT"};
constexpr ParameterName origins{"ORIGINS"};
constexpr ParameterName expectedDeaths{"EXPECTED_DEATHS"};
constexpr ParameterName peopleOutside{"PEOPLE_OUTSIDE"};
} // namespace param

namespace {

class SocietalRiskAlgorithm final : public AlgorithmOf<SocietalRiskAlgorithm> {
    Description describe() const override {
        return {"societalrisk", Group::PeopleAtRisk, tr("Societal risk"),
                tr("Calculates how often accidents kill n or more people on the ground: the FN curve.\n"
                   "Day traffic meets the day population and night traffic the night's; the meteo surcharge does not "
                   "apply. "
                   "Give the people as points or polygons, as rasters, or both. Polygons and raster cells are spread "
                   "by their exact area, and withheld CBS values count as none.")};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        add.layer(param::population, tr("Population"), tr("Points, or polygons such as CBS squares or buildings."),
                  {compat::pointSource, compat::polygonSource})
            .optional();
        add.field(param::dayField, tr("People by day"),
                  tr("The field of the population layer with the number of people present by day."), param::population)
            .optional();
        add.field(param::nightField, tr("People by night"),
                  tr("The same for the night. Without it, the day's numbers count at night too."), param::population)
            .optional();
        add.raster(param::dayRaster, tr("Raster of people by day"),
                   tr("People per raster cell, at any resolution. They are added to those of the layer."))
            .optional();
        add.raster(param::nightRaster, tr("Raster of people by night"),
                   tr("The same for the night. Without it, the day's numbers count at night too."))
            .optional();
        declareAirportClass(add);
        declareModel(add);
        add.integer(param::minDeaths, tr("Least deaths for the raster of origins"),
                    tr("The raster shows where accidents with at least this many deaths come from."), 10, {1, 100000})
            .advanced();
        declareAirportChoice(add);
        declareCrs(add);
        declareExtent(add);
        declareCellSize(add);
        add.layerOutput(
               param::fnTable, tr("FN table"),
               tr("For every n from 1, the yearly frequency of n or more deaths, in total and by day and night."))
            .optional();
        add.fileOutput(param::fnPlot, tr("FN plot"), tr("The curves on logarithmic axes."), plotFileFilter())
            .optional();
        add.rasterOutput(
               param::origins, tr("Origins of large accidents"),
               tr("Per cell, the yearly frequency of accidents there with at least the chosen number of deaths."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::expectedDeaths, tr("Expected deaths per year"));
        add.result<QgsProcessingOutputNumber>(param::peopleOutside,
                                              tr("People outside the study area, by day or night"));
    }

    static void readPeople(Run &run, const Plane &plane, Population &population) {
        if (!run.has(param::population) && !run.has(param::dayRaster))
            fail(tr("%1 is needed.", either(param::population, param::dayRaster)));
        if (run.has(param::population) && !run.has(param::dayField))
            fail(tr("%1 is needed.", param::dayField));
        if (run.has(param::nightRaster) && !run.has(param::dayRaster))
            fail(tr("%1 is needed.", param::dayRaster));
        if ((run.has(param::population) && !run.has(param::nightField)) ||
            (run.has(param::dayRaster) && !run.has(param::nightRaster)))
            run.findings.warn(tr("No night population is given, so the day's counts at night too."));
        if (run.has(param::population)) {
            const ChosenField day(run.text(param::dayField));
            const ChosenField night(run.text(param::nightField));
            const Field &byNight = run.has(param::nightField) ? night.field() : day.field();
            const Table table =
                run.scenarioTable(param::population, {{&day.field(), &byNight}, {}, Schema::WithGeometry});
            readPopulationLayer(table, day.field(), byNight, plane, population, run.findings,
                                run.progress.part(0.05, 0.2));
        }
        if (run.has(param::dayRaster))
            readPopulationRaster(run.raster(param::dayRaster), {1, run.has(param::nightRaster) ? 0.0 : 1.0}, plane,
                                 population, run.findings, run.progress.part(0.2, 0.3));
        if (run.has(param::nightRaster))
            readPopulationRaster(run.raster(param::nightRaster), {0, 1}, plane, population, run.findings,
                                 run.progress.part(0.3, 0.4));
        run.finishReading();
    }

    static void reportCoverage(Run &run, const Scenario &scenario, const Population &population) {
        double withoutPeriod = 0;
        for (const Traffic &row : scenario.traffic)
            withoutPeriod += row.period == Period::Unknown ? row.movements : 0;
        if (withoutPeriod > 0)
            run.findings.warn(tr("%1 movements have no period and count as day traffic.", withoutPeriod));
        const double outside = std::max(population.outside[0], population.outside[1]);
        run.findings.add(
            {outside > 0 && run.has(param::extent) ? Severity::Warning : Severity::Note,
             tr("The study area holds %1 people by day and %2 by night; %3 and %4 lie outside it and are not counted.",
                std::round(population.inside[0]), std::round(population.inside[1]), std::round(population.outside[0]),
                std::round(population.outside[1]))});
        if (population.inside[0] + population.inside[1] == 0)
            run.findings.warn(tr("Nobody is present in the study area. Check the population's CRS and fields."));
        run.outputs.value(param::peopleOutside, outside);
    }

    static Plot fnPlot(const SocietalRisk &risk, const QString &airport) {
        Plot plot{airport.isEmpty() ? tr("Societal risk") : tr("Societal risk") + QStringLiteral(", ") + airport,
                  tr("Number of deaths, n"),
                  tr("Frequency of n or more deaths (per year)"),
                  Plot::LogLog,
                  {{tr("Total"), {}}, {tr("Day"), {}, Series::Dashed}, {tr("Night"), {}, Series::Dashed}}};
        const double floor = std::min(1e-10, risk.frequency(1) / 1000);
        for (std::size_t n = 1; n <= risk.frequencies[0].size(); ++n) {
            const std::array frequencies{risk.frequency(n), risk.frequencies[0][n - 1], risk.frequencies[1][n - 1]};
            for (std::size_t series = 0; series < frequencies.size(); ++series)
                if (frequencies[series] >= floor)
                    plot.series[series].points.push_back({static_cast<double>(n), frequencies[series]});
        }
        return plot;
    }

    void execute(Run &run) const override {
        const LoadedScenario loaded = loadScenario(run);
        const RiskModel model = riskModelOf(loaded.scenario, run.number(param::cellSize));
        const std::optional<Box> extent = run.extent(param::extent, loaded.plane.crs);
        const std::optional<Window> studyArea =
            extent ? std::optional(wholeKilometres(*extent, model.cellSize)) : std::nullopt;
        // A town well outside the legal contours may still be worth a curve.
        constexpr double remoteRisk = 1e-8;
        constexpr double surroundings = 10000;
        if (studyArea)
            checkStudyArea(loaded.scenario, model, *studyArea, remoteRisk, surroundings, run.progress.silent());
        Population population(model, studyArea, run.progress);
        readPeople(run, loaded.plane, population);
        reportCoverage(run, loaded.scenario, population);
        run.warn(riskWarnings(loaded.scenario, LocationSampler(model, negligibleRisk, run.progress.silent()),
                              run.progress.silent()));

        const std::optional<int> leastDeaths = run.outputs.wants(param::origins)
                                                   ? std::optional(static_cast<int>(run.number(param::minDeaths)))
                                                   : std::nullopt;
        const SocietalRisk risk = societalRisk(model, population, leastDeaths, run.progress.part(0.4, 0.9));

        if (run.outputs.wants(param::fnTable)) {
            LayerWriter &table =
                run.outputs.layer(param::fnTable, LayerLayout()
                                                      .integer("n", tr("Number of deaths, n"))
                                                      .tiny("frequency", tr("Frequency of n or more deaths (per year)"))
                                                      .tiny("day", tr("Day"))
                                                      .tiny("night", tr("Night"))
                                                      .text("airport", tr("Airport")));
            for (std::size_t n = 1; n <= risk.frequencies[0].size(); ++n)
                table.add({static_cast<int>(n), risk.frequency(n), risk.frequencies[0][n - 1],
                           risk.frequencies[1][n - 1], loaded.airport});
        }
        if (run.outputs.wants(param::fnPlot))
            writePlots(run.outputs, param::fnPlot, {fnPlot(risk, loaded.airport)});
        if (leastDeaths)
            writeRaster(run.outputs.raster(param::origins, Look::Origins), risk.origins, loaded.plane.crs,
                        withContent(tagsOf(loaded), "origins"), run.progress.part(0.9, 1));
        run.outputs.value(param::expectedDeaths, risk.expectedDeaths);
        run.info(tr("Expected deaths per year") + QStringLiteral(": ") + asText(risk.expectedDeaths));
    }
};

const Registration<SocietalRiskAlgorithm> societalRiskRegistration;

} // namespace
} // namespace airportrisk
