#include "engine/risk/individual_risk.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/report.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace {

class IndividualRiskAlgorithm final : public AlgorithmOf<IndividualRiskAlgorithm> {
    Description describe() const override {
        return {"individualrisk", Group::Risk, tr("Individual risk"),
                tr("Calculates the individual risk around an airport, its contours and the total risk weight (TRG).\n"
                   "The method is annex 2 of the Regeling burgerluchthavens. Individual risk is the yearly chance that "
                   "a person who is always at one place "
                   "is killed by an aircraft accident. Contours of 1e-5 and above include the meteo surcharge; lower "
                   "ones, the risk raster and the TRG do not. With METEO_METHOD they are the envelope of weather years "
                   "instead.\n"
                   "Give the traffic, and the runways or helipads that it uses. This is an independent implementation "
                   "that has not been compared with GEVERS, the official program.")};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        declareAirportClass(add);
        declareModel(add);
        declareLevels(add);
        declareMeteo(add);
        declareAirportChoice(add);
        declareCrs(add);
        declareExtent(add);
        declareCellSize(add);
        add.rasterOutput(param::risk, tr("Individual risk"),
                         tr("The risk per year at each cell centre, without the meteo surcharge."))
            .optional();
        add.rasterOutput(param::riskMeteo, tr("Individual risk with meteo surcharge"),
                         tr("The risk that contours of 1e-5 and above are traced on."))
            .offByDefault();
        declareContourOutputs(add);
        declareRiskWeightTable(add);
        add.fileOutput(param::report, tr("Report"),
                       tr("One HTML file with the map, the areas, the traffic, the warnings, and every parameter with "
                          "its source."),
                       QStringLiteral("HTML (*.html)"))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::trg, tr("TRG (tonnes per year)"));
    }

    void execute(Run &run) const override {
        const std::vector<double> levels = readLevels(run);
        const LoadedScenario loaded = loadScenario(run);
        warnAboutSchipholRates(run, loaded.scenario.parameters);
        const QgsCoordinateReferenceSystem &crs = loaded.workingCrs.crs;

        const IndividualRisk result = individualRisk(loaded.scenario, levels, run.extent(param::extent, crs),
                                                     run.number(param::cellSize), run.progress.part(0.05, 0.7));
        run.warn(result.warnings);

        writeRiskRasters(run.outputs, param::risk, param::riskMeteo, loaded, result, run.progress.part(0.7, 0.94));
        writeContours(run.outputs, result.contours, loaded.airportScenario(), crs);
        const double riskWeight = writeRiskWeight(run.outputs, loaded);

        if (run.outputs.wants(param::report))
            run.outputs.file(param::report, riskReport(loaded, result, run.findings, run.progress.part(0.94, 1)));

        const Box area = result.grids.risk.box();
        run.info(tr("Study area: %1,%2,%3,%4 [%5]", area.west, area.east, area.south, area.north, crs.authid()));
        for (const Contour &contour : result.contours)
            run.info(tr("Within the %1 contour: %2 km²", contour.level, fixed(inSquareKilometres(contour.area()), 4)));
        run.info(tr("TRG: %1 tonnes per year", riskWeight));
    }
};

const Registration<IndividualRiskAlgorithm> individualRiskRegistration;

} // namespace
} // namespace airportrisk
