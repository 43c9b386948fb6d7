#include "engine/risk/checks/alignment.h"
#include "engine/risk/individual_risk.h"
#include "tests/benchmarks/benchmark.h"

namespace airportrisk::test {
namespace {

void benchmarkSensitivity() {
    const std::vector<double> levels{1e-5, 1e-6, 1e-7};
    for (const char *name : {"regional", "hub"}) {
        const Workspace work;
        const QVariantMap outputs{{"VARIANTS", work.path("out/variants.csv")},
                                  {"BANDS", work.path("out/bands.gpkg")},
                                  {"PLOT", work.path("out/plot.png")}};
        printRatio(name + QStringLiteral(", sensitivity"),
                   secondsOfAlgorithm(work, "sensitivity", caseParameters(name) + outputs), "the engine",
                   engineSeconds(loadCase(name), 9), 10);

        Scenario scenario = loadCase(name).scenario;
        IndividualRisk risk;
        const double whole = secondsFor([&] { risk = individualRisk(scenario, levels); }, 9);
        const RiskModel model = riskModelOf(scenario);
        const double check = secondsFor([&] { alignmentWarnings(scenario, model, risk.contours, risk.grids, {}); }, 9);
        printResult(name + QStringLiteral(", check of the place on the grid"),
                    figure(100 * check / (whole - check), " % of the engine's run"));
        scenario.parameters.countsNearestProjectionOnly = true;
        printResult(name + QStringLiteral(", nearest projection only"),
                    figure(secondsFor([&] { individualRisk(scenario, levels); }, 5) / whole, " times the time"));
    }
}

const BenchmarkSection sensitivitySection("sensitivity", benchmarkSensitivity);

} // namespace
} // namespace airportrisk::test
