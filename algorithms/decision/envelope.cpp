#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

namespace param {
constexpr ParameterName inputs{"INPUTS"};
} // namespace param

namespace {

class EnvelopeAlgorithm final : public AlgorithmOf<EnvelopeAlgorithm> {
    Description describe() const override {
        return {"envelope", Group::Decision, tr("Envelope of contours"),
                tr("Joins the contours of several runs, level by level.\n"
                   "The end of 6.1 allows a demolition zone to be based on the 1e-5 contours of some extreme weather "
                   "years instead of on the meteo surcharge. Calculate those years with a surcharge of 0, or give "
                   "METEO_METHOD in 'Individual risk' to have it done in one run.")};
    }

    void declare(Declarations &add) const override {
        add.layers(param::inputs, tr("Contour layers"),
                   tr("Polygons with the field level, as the calculations write them."), compat::polygonSource);
        declareAirportChoice(add);
        add.layerOutput(param::output, tr("Envelope of contours"),
                        tr("One multipolygon per level, with the fields of the contours."), compat::polygonSource);
    }

    void execute(Run &run) const override {
        std::vector<Contour> all;
        std::map<double, std::size_t> layersByLevel;
        QStringList airports;
        QStringList scenarios;
        WorkingCrs workingCrs;
        for (const TableSource &source : run.sources(param::inputs)) {
            Table table = run.table(source, contourTable().schema());
            airports << narrowToAirport(table, run.text(param::airport), run.findings);
            scenarios << namesIn(table, fields::scenario);
            if (!workingCrs.crs.isValid())
                workingCrs = chooseWorkingCrs({}, run.transformContext(), table, run.findings);
            for (Contour &contour : readContours(table, workingCrs, run.findings)) {
                ++layersByLevel[contour.level];
                if (contour.allowance == Allowance::Surcharge)
                    table.report(
                        run.findings, Severity::Warning,
                        tr("its %1 contour includes the meteo surcharge, which an envelope of weather years replaces.",
                           contour.level));
                all.push_back(std::move(contour));
            }
        }
        for (const auto &[level, layers] : layersByLevel)
            if (layers < run.sources(param::inputs).size())
                run.findings.warn(tr("Only %1 of the %2 layers have the level %3.", layers,
                                     run.sources(param::inputs).size(), level));
        run.finishReading();
        airports.removeDuplicates();
        airports.removeAll(QString());
        scenarios.removeDuplicates();
        run.outputs.setAirportScenario({airports.join(QStringLiteral(" + ")), scenarios.join(QStringLiteral(" + "))});
        LayerWriter &layer = run.outputs.layer(param::output, contourLayout(workingCrs.crs));
        for (const Contour &contour : envelopeOf(all))
            addContour(layer, run.outputs.airportScenario(), contour);
    }
};

const Registration<EnvelopeAlgorithm> envelopeRegistration;

} // namespace
} // namespace airportrisk
