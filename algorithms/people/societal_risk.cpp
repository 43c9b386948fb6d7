#include "engine/societal/societal_risk.h"
#include "algorithms/layers/output/raster_writer.h"
#include "algorithms/people/societal_run.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace param {
constexpr ParameterName minDeaths{"MIN_DEATHS"};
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
        declarePopulation(add);
        declareAirportClass(add);
        declareModel(add);
        declareGuideLine(add);
        declareBuildingDate(add);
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

    void execute(Run &run) const override {
        const ScenarioSettings settings = readSettings(run);
        const InputTables tables = readInputTables(run);
        const LoadedScenario loaded = readActualScenario(run, tables, settings);
        std::optional<LoadedScenario> reference;
        AirportScenario airportScenario = loaded.airportScenario();
        if (hasReference(run)) {
            reference = readReference(run, tables, settings, loaded);
            airportScenario = airportScenario.against(reference->airportScenario());
        }
        run.finishReading();
        run.outputs.setAirportScenario(airportScenario);

        std::optional<int> leastDeaths;
        if (run.outputs.wants(param::origins))
            leastDeaths = static_cast<int>(run.number(param::minDeaths));
        const FnCurves curves =
            fnCurvesOf(run, loaded, reference ? &*reference : nullptr, leastDeaths, run.progress.part(0.05, 0.9));
        const SocietalRisk &risk = curves.risk;

        if (run.outputs.wants(param::fnTable))
            writeFnTable(run.outputs, param::fnTable, curves);
        if (run.outputs.wants(param::fnPlot))
            writePlots(run.outputs, param::fnPlot, {fnPlot(curves)});
        if (leastDeaths)
            writeRaster(run.outputs.raster(param::origins, LayerRole::Origins), risk.origins, loaded.workingCrs.crs,
                        withContent(tagsOf(loaded), "origins"), run.progress.part(0.9, 1));
        run.outputs.value(param::peopleOutside, curves.peopleOutside);
        run.outputs.value(param::expectedDeaths, risk.expectedDeaths);
        run.info(tr("Expected deaths per year") + QStringLiteral(": ") + asText(risk.expectedDeaths));
    }
};

const Registration<SocietalRiskAlgorithm> societalRiskRegistration;

} // namespace
} // namespace airportrisk
