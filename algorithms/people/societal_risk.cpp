#include "engine/societal/societal_risk.h"
#include "algorithms/framework/plot_output.h"
#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/scenario_pair.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/people/fn_curves.h"
#include "algorithms/people/population.h"
#include "algorithms/scenario/fields.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {

namespace param {
constexpr ParameterName nightRaster{"NIGHT_RASTER"};
constexpr ParameterName minDeaths{"MIN_DEATHS"};
constexpr ParameterName guideLine{"GUIDE_LINE"};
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
        declareReference(add, false);
        add.layer(param::population, tr("Population"), tr("Points, or polygons such as CBS squares or buildings."),
                  {compat::pointSource, compat::polygonSource})
            .optional();
        add.field(param::dayField, tr("People by day"),
                  tr("The field of the population layer with the number of people present by day. By default the field "
                     "day, with the field night for the night."),
                  param::population)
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
        add.text(param::guideLine, tr("Guide line in the plot"),
                 tr("Its frequency at 10 deaths, such as 1e-5; it falls a hundredfold for ten times the deaths. The "
                    "law sets no such line for airports."))
            .optional();
        add.integer(param::minDeaths, tr("Least deaths for the raster of origins"),
                    tr("The raster shows where accidents with at least this many deaths come from."), 10, {1, 100000})
            .advanced();
        declareAirportChoice(add);
        declareCrs(add);
        declareExtent(add);
        declareCellSize(add);
        add.layerOutput(param::fnTable, tr("FN table"),
                        tr("For every n from 1, the yearly frequency of n or more deaths, in total, by day and night, "
                           "and for the reference."))
            .optional();
        declarePlot(add, param::fnPlot, tr("FN plot"), tr("The curves on logarithmic axes.")).optional();
        add.rasterOutput(
               param::origins, tr("Origins of large accidents"),
               tr("Per cell, the yearly frequency of accidents there with at least the chosen number of deaths."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::expectedDeaths, tr("Expected deaths per year"));
        add.result<QgsProcessingOutputNumber>(param::peopleOutside,
                                              tr("People outside the study area, by day or night"));
    }

    static void readPeopleLayer(Run &run, ParameterName scenario, const Plane &plane, Population &population) {
        const ChosenField day(run.text(param::dayField));
        const ChosenField night(run.text(param::nightField));
        const Field &byDay = run.has(param::dayField) ? day.field() : fields::peopleByDay;
        const Field *byNight = run.has(param::nightField) ? &night.field() : nullptr;
        Schema schema{{&byDay}, {}, Schema::WithGeometry};
        if (byNight != nullptr)
            schema.required.push_back(byNight);
        else if (!run.has(param::dayField))
            schema.optional.push_back(&fields::peopleByNight);
        const Table table =
            narrowedToScenario(run.table(param::population, schema), run.scenario(scenario), run.findings);
        if (!run.has(param::dayField) && !table.has(byDay))
            fail(tr("%1 is needed.", param::dayField));
        if (!run.has(param::dayField))
            table.report(run.findings, Severity::Note,
                         tr("no DAY_FIELD is given, so its field '%1' is used.", table.column(byDay)->header));
        byNight = table.has(fields::peopleByNight) ? &fields::peopleByNight : byNight;
        if (byNight == nullptr)
            warnOfNoNight(run);
        readPopulationLayer(table, byDay, byNight != nullptr ? *byNight : byDay, plane, population, run.findings,
                            run.progress.part(0.05, 0.2));
    }

    static void warnOfNoNight(Run &run) {
        run.findings.warn(tr("No night population is given, so the day's counts at night too."));
    }

    static void readPeople(Run &run, ParameterName scenario, const Plane &plane, Population &population) {
        if (!run.has(param::population) && !run.has(param::dayRaster))
            fail(tr("%1 is needed.", either(param::population, param::dayRaster)));
        if (run.has(param::nightRaster) && !run.has(param::dayRaster))
            fail(tr("%1 is needed.", param::dayRaster));
        if (run.has(param::dayRaster) && !run.has(param::nightRaster))
            warnOfNoNight(run);
        if (run.has(param::population))
            readPeopleLayer(run, scenario, plane, population);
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

    static std::optional<double> guideLineOf(const Run &run) {
        const std::vector<double> given =
            run.has(param::guideLine) ? readLevels(run, param::guideLine) : std::vector<double>();
        if (given.size() > 1)
            fail(tr("%1: give one frequency.", param::guideLine));
        return given.empty() ? std::nullopt : std::optional(given.front());
    }

    static SocietalRisk riskOf(Run &run, const LoadedScenario &loaded, ParameterName scenario,
                               std::optional<int> leastDeaths, const Progress &progress) {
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
        readPeople(run, scenario, loaded.plane, population);
        reportCoverage(run, loaded.scenario, population);
        run.warn(riskWarnings(loaded.scenario, LocationSampler(model, negligibleRisk, run.progress.silent()),
                              run.progress.silent()));

        return societalRisk(model, population, leastDeaths, progress);
    }

    void execute(Run &run) const override {
        const std::optional<double> guideLine = guideLineOf(run);
        const ScenarioSettings settings = readSettings(run);
        const InputTables tables = readInputTables(run);
        const LoadedScenario loaded = readScenario(tables, settings, run.findings, run.progress);
        const std::optional<LoadedScenario> reference =
            hasReference(run) ? std::optional(readReference(run, tables, settings, loaded)) : std::nullopt;
        run.finishReading();
        run.outputs.setSubject(reference ? loaded.subject().against(reference->subject()) : loaded.subject());

        const std::optional<int> leastDeaths = run.outputs.wants(param::origins)
                                                   ? std::optional(static_cast<int>(run.number(param::minDeaths)))
                                                   : std::nullopt;
        FnCurves curves{{}, loaded.subject(), {}, {}, guideLine};
        if (reference) { // first, so that the results tell of the scenario itself
            curves.reference =
                riskOf(run, *reference, run.has(param::referenceScenario) ? param::referenceScenario : param::scenario,
                       {}, run.progress.silent());
            curves.referenceName = reference->scenarioName;
        }
        curves.risk = riskOf(run, loaded, param::scenario, leastDeaths, run.progress.part(0.4, 0.9));
        const SocietalRisk &risk = curves.risk;

        if (run.outputs.wants(param::fnTable))
            writeFnTable(run.outputs, param::fnTable, curves);
        if (run.outputs.wants(param::fnPlot))
            writePlots(run.outputs, param::fnPlot, {fnPlot(curves)});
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
