#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"

namespace airportrisk {

namespace param {
constexpr ParameterName limit{"LIMIT"};
} // namespace param

namespace {

class TotalRiskWeightAlgorithm final : public AlgorithmOf<TotalRiskWeightAlgorithm> {
    Description describe() const override {
        return {"totalriskweight", Group::Risk, tr("Total risk weight"),
                tr("Sums accident rate times MTOW over a year of traffic (chapter 7), and compares it with a limit.\n"
                   "It needs no runways or routes, and never includes the meteo surcharge.")};
    }

    void declare(Declarations &add) const override {
        declareTraffic(add);
        declareAircraft(add);
        add.number(param::limit, tr("Limit (tonnes per year)"),
                   tr("The TRG that the decree allows. Without it, WITHIN_LIMIT is true."), {}, {0, 1e9})
            .optional();
        declareAirportClass(add);
        declareModel(add);
        declareAirportChoice(add);
        declareRiskWeightTable(add);
        add.result<QgsProcessingOutputNumber>(param::trg, tr("TRG (tonnes per year)"));
        add.result<QgsProcessingOutputBoolean>(param::withinLimit, tr("Within the limit"));
    }

    void execute(Run &run) const override {
        const double limit = run.has(param::limit) ? run.number(param::limit) : infinity;
        const double riskWeight = writeRiskWeight(run.outputs, loadScenario(run, false));
        run.info(tr("TRG: %1 tonnes per year", riskWeight));
        run.outputs.value(param::withinLimit, isWithin(riskWeight, limit));
        if (!isWithin(riskWeight, limit))
            run.findings.warn(tr("The TRG is above the limit of %1 tonnes per year.", limit));
    }
};

const Registration<TotalRiskWeightAlgorithm> totalRiskWeightRegistration;

} // namespace
} // namespace airportrisk
