#include "engine/scenario/risk_weight.h"
#include "tests/reference/formulas.h"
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

    void clause_3_3_ratesOfTable3() {
        const ParameterSet set = eastWestRunway().parameters;
        for (const auto &[name, perMillion] : reference::heavyRates)
            for (std::size_t accident = 0; accident < perMillion.size(); ++accident)
                QCOMPARE(set.categories.at(set.findCategory(name)).risks.at(accident).rate * 1e6, perMillion[accident]);
    }

    void clause_4_1_ratesOfTable7() {
        const ParameterSet set = eastWestRunway().parameters;
        for (const auto &[name, perMillion] : reference::helicopterRates)
            for (const Phase phase : bothPhases)
                QCOMPARE(set.categories.at(set.findCategory(name)).rateIn(phase) * 1e6,
                         perMillion[static_cast<std::size_t>(phase)]);
    }

    void clause_3_2_accidentTypesAndWeightsDivideAMovement() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.2", 50000, 1e6);
        std::map<DensityId, double> frequencies;
        for (const Source &source : riskModelOf(scenario).sources)
            frequencies[source.id] = source.discs.at(0).frequency;
        QCOMPARE(frequencies.size(), std::size_t{3});
        QCOMPARE(frequencies[DensityId::LandingOverrun], 0.90);
        QCOMPARE(frequencies[DensityId::UndershootRoute], 1.95 * 0.8051);
        QCOMPARE(frequencies[DensityId::UndershootRunway], 1.95 * 0.1949);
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
