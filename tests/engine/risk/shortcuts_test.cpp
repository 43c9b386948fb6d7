#include "engine/risk/cell_rules.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The ways in which the engine samples fewer points than the method names.
class ShortcutsTest : public QObject {
    Q_OBJECT

    static double meanOfPower(const std::vector<SamplePoint> &points, int power) {
        double sum = 0;
        for (const SamplePoint &point : points)
            sum += point.weight * std::pow(1 + point.offset.x, power) * std::pow(1 - point.offset.y, power);
        return sum;
    }

private slots:
    void gaussRulesGiveTheMeanOverAllSubcells() {
        for (int subcells = 1; subcells <= 50; ++subcells) {
            const auto points = samplePoints(1, subcells);
            for (const auto &[rule, highest] :
                 {std::pair(TwoByTwo, 3), std::pair(ThreeByThree, 5), std::pair(FiveByFive, 9)}) {
                for (int power = 0; power <= highest; ++power) {
                    double alongOneSide = 0;
                    for (int index = 0; index < subcells; ++index)
                        alongOneSide += std::pow(0.5 + (index + 0.5) / subcells, power) / subcells;
                    COMPARE_RELATIVE(meanOfPower(points[rule], power), alongOneSide * alongOneSide, 2e-7);
                }
            }
        }
    }

    /// With so much traffic that the absolute tolerance hides nothing.
    void smoothTailsAgreeWithTheReference() {
        const int seeds = std::max(4, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            Scenario drawn = randomAirport(seed);
            for (Traffic &row : drawn.traffic)
                row.movements *= 1e6;
            Dice dice(seed);
            const Point place = dice.between(1500, 20000) * rotated({1, 0}, dice.between(0, 2 * pi));
            const Window window = cellOf(place, 25).grown(35);
            const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
            COMPARE_WITHIN(
                worstDeviation(RiskCalculator(model).calculate(window), reference::individualRisk(drawn, window)), 0,
                0.2);
        }
    }

    void theWindowChangesNoBit() {
        const RiskModel model = riskModelOf(withAnchoredRoutes(randomAirport(3)));
        const RiskCalculator calculator(model);
        const RiskGrids whole = calculator.calculate({-300, -300, 600, 600});
        Dice dice(1);
        for (int part = 0; part < 30; ++part) {
            const Window window{dice.below(550) - 300, dice.below(550) - 300, 1 + dice.below(40), 1 + dice.below(40)};
            QVERIFY(calculator.calculate(window).risk.values == whole.risk.cut(window).values);
        }
    }
};

REGISTER_TEST(ShortcutsTest);

} // namespace airportrisk::test

#include "shortcuts_test.moc"
