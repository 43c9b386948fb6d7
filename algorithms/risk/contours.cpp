#include "algorithms/framework/shared_parameters.h"
#include "algorithms/io/output/risk_results.h"
#include "engine/risk/individual_risk.h"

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
        add.raster("RISK", tr("Individual risk"), tr("A raster of the risk per year, without the meteo surcharge."));
        add.raster("RISK_METEO", tr("Individual risk with meteo surcharge"),
                   tr("The risk that contours of 1e-5 and above are traced on."))
            .optional();
        declareLevels(add);
        declareContourOutputs(add);
    }

    static void checkRoles(Run &run, const RiskRaster &risk, const std::optional<RiskRaster> &withMeteo,
                           double highest) {
        if (risk.tags.value(tags::content) == QLatin1String("risk_meteo"))
            run.findings.warn(tr("RISK includes the meteo surcharge, which contours below 1e-5 must not (2.7)."));
        if (!withMeteo && takesMeteoSurcharge(highest))
            run.findings.warn(tr("Without RISK_METEO, contours of 1e-5 and above get no meteo surcharge here. That "
                                 "fits the five-yearly evaluation, not a decree (2.7)."));
        if (withMeteo && withMeteo->tags.value(tags::checksum) != risk.tags.value(tags::checksum))
            run.findings.warn(tr("RISK and RISK_METEO were calculated from different inputs."));
    }

    void execute(Run &run) const override {
        const std::vector<double> levels = readLevels(run);
        const RiskRaster risk = readRiskRaster(run.raster("RISK"), run.findings, run.progress.part(0, 0.3));
        std::optional<RiskRaster> withMeteo;
        if (run.has("RISK_METEO")) {
            withMeteo = readRiskRaster(run.raster("RISK_METEO"), run.findings, run.progress.part(0.3, 0.6));
            requireAligned(risk, *withMeteo, run.raster("RISK_METEO").label);
        }
        checkRoles(run, risk, withMeteo, levels.front());

        const std::vector<Contour> contours =
            traceContours(risk.grid, withMeteo ? &withMeteo->grid : nullptr, levels, run.progress.part(0.6, 0.9));
        for (const Contour &contour : contours)
            if (!(contour.withMeteo && withMeteo ? withMeteo->grid : risk.grid)
                     .box()
                     .grown(-edgeMargin)
                     .contains(contour.box()))
                run.findings.warn(
                    tr("The %1 contour comes within 200 m of the raster's edge (2.1), and may be cut off.",
                       contour.level));
        run.outputs.setSubject(risk.tags.value(tags::airport));
        writeContours(run.outputs, contours, risk.tags.value(tags::airport), risk.crs);
    }
};

const Registration<ContoursAlgorithm> contoursRegistration;

} // namespace
} // namespace airportrisk
