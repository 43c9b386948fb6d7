#include "algorithms/shared/contour_layer.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {
namespace {

class ContoursAlgorithm final : public AlgorithmOf<ContoursAlgorithm> {
    Description describe() const override {
        return {"contours", Group::Risk, tr("Contours from a risk raster"),
                tr("Traces risk contours on a raster, as chapter 5 of the regulation prescribes.\n"
                   "Use it for other levels without calculating again. Contours of 1e-5 and above come from the raster "
                   "with the meteo surcharge, if that is given.")};
    }

    void declare(Declarations &add) const override {
        add.raster(param::risk, tr("Individual risk"),
                   tr("A raster of the risk per year, without the meteo surcharge."));
        add.raster(param::riskMeteo, tr("Individual risk with meteo surcharge"),
                   tr("The risk that contours of 1e-5 and above are traced on."))
            .optional();
        declareLevels(add);
        declareContourOutputs(add);
    }

    void execute(Run &run) const override {
        const std::vector<double> levels = readLevels(run);
        const RiskRaster risk = readRiskRaster(run.raster(param::risk), run.findings, run.progress.part(0, 0.5));
        if (!run.has(param::riskMeteo) && takesMeteoSurcharge(levels.front()))
            run.findings.warn(tr("Without RISK_METEO, contours of 1e-5 and above get no meteo surcharge here. That "
                                 "fits the five-yearly evaluation, not a decree (2.7)."));
        const std::vector<Contour> contours = contoursOfRasters(risk, run.riskRaster(param::riskMeteo), levels,
                                                                run.findings, run.progress.part(0.5, 0.9));
        run.outputs.setAirportScenario(risk.airportScenario());
        writeContours(run.outputs, contours, risk.airportScenario(), risk.crs);
    }
};

const Registration<ContoursAlgorithm> contoursRegistration;

} // namespace
} // namespace airportrisk
