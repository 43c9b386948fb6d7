#include "algorithms/people/key_figure_table.h"
#include "algorithms/people/population_estimate.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace param {
constexpr ParameterName keyFiguresTable{"KEY_FIGURES_TABLE"};
constexpr ParameterName peopleDay{"PEOPLE_DAY"};
constexpr ParameterName peopleNight{"PEOPLE_NIGHT"};
} // namespace param

namespace {

class PopulationFromBuildingsAlgorithm final : public AlgorithmOf<PopulationFromBuildingsAlgorithm> {
    Description describe() const override {
        return {"populationfrombuildings", Group::PeopleAtRisk, tr("Population from buildings"),
                tr("Estimates the people present by day and by night from the BAG, for societal risk.\n"
                   "Each verblijfsobject counts once, by its uses and its floor area. The layers are read as in "
                   "'Assess buildings', and planned objects get no people.\n"
                   "The numbers are estimates by key figures. To use your own, save the key figures, edit them, and "
                   "give that table in the next run.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::buildings, buildingTable());
        declareMoreBuildings(add);
        declareBuildingDate(add);
        declareKeyFigures(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Estimated population"),
                        tr("The objects that have people, with their estimated number by day and by night. It serves "
                           "as the population of 'Societal risk'."),
                        compat::anyGeometrySource)
            .optional();
        add.layerOutput(param::keyFiguresTable, tr("Key figures used"),
                        tr("The key figures of this run, as a table to edit and give back."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::peopleDay, tr("Estimated people by day"));
        add.result<QgsProcessingOutputNumber>(param::peopleNight, tr("Estimated people by night"));
    }

    void execute(Run &run) const override {
        QString airport = run.text(param::airport);
        if (!run.has(param::airport) && run.packageAirports().size() == 1)
            airport = run.packageAirports().front().name;
        const KeyFigures figures = readKeyFigures(run);
        WorkingCrs workingCrs;
        const BuildingStock stock = readAllBuildings(run, airport, workingCrs, run.progress.part(0, 0.5));
        stock.first.requireRows(run.findings);
        run.finishReading();
        run.outputs.setAirportScenario({airport, {}});

        const PopulationEstimate estimate =
            estimatePopulation(stock, figures, run.findings, run.progress.part(0.5, 0.6));
        if (run.outputs.wants(param::output))
            writePopulationEstimate(run.outputs, param::output, estimate, workingCrs.crs, run.progress.part(0.6, 0.95));
        if (run.outputs.wants(param::keyFiguresTable))
            writeKeyFigures({run.outputs, param::keyFiguresTable, keyFigureTable()}, figures);
        run.outputs.value(param::peopleDay, estimate.total[0]);
        run.outputs.value(param::peopleNight, estimate.total[1]);
    }
};

const Registration<PopulationFromBuildingsAlgorithm> populationFromBuildingsRegistration;

} // namespace

} // namespace airportrisk
