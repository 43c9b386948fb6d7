#include "engine/scenario/risk_weight.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class RiskWeightTest : public QObject {
    Q_OBJECT

private slots:
    void clause_7_sumsRatesTimesTonnes() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Pax Gen.3", 80000, 1000);
        addTraffic(scenario, 1, Phase::Landing, "Pax Gen.3", 80000, 1000);
        addTraffic(scenario, 1, Phase::Landing, "MET", 3000, 500);
        const std::vector<RiskWeightRow> table = riskWeightTable(scenario);
        COMPARE_RELATIVE(table.at(0).sums.riskWeight, 80000 * (0.095e-6 + 0.9e-6) + 1500 * 1.608e-6, 1e-12);
        QCOMPARE(table.size(), std::size_t{7});
        QCOMPARE(table.at(2).name, std::string("27"));
        COMPARE_RELATIVE(table.at(2).sums.accidents, 1000 * 0.9e-6 + 500 * 1.608e-6, 1e-12);
    }

    void clause_2_7_tableGivesAShareOfAllMovements() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Pax Gen.3", 80000, 2500);
        addTraffic(scenario, 1, Phase::Takeoff, "Licht1500", 1000, 7500);
        QCOMPARE(scenario.meteoFactors().at(0), 1.2);
        scenario.meteo.percentByPlace = {{5, 15}};
        QCOMPARE(scenario.meteoFactors().at(0), 3000.0 / 2500);
        scenario.meteo.percentByPlace = {{20, 0}};
        QCOMPARE(scenario.meteoFactors().at(0), 4500.0 / 2500);
        QCOMPARE(scenario.meteoFactors().at(1), 1.0);
    }
};

REGISTER_TEST(RiskWeightTest);

} // namespace airportrisk::test

#include "risk_weight_test.moc"
