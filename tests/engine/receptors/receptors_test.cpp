#include "engine/receptors/attribution.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <numeric>

namespace airportrisk::test {

class ReceptorsTest : public QObject {
    Q_OBJECT

private slots:
    void cellsAndZonesAreThoseOfTheFullRun() {
        for (const unsigned seed : {1U, 2U, 3U}) {
            const Scenario scenario = withAnchoredRoutes(randomAirport(seed));
            const IndividualRisk full = individualRisk(scenario, {1e-5, 1e-6});
            const std::array<Shape, 2> contours{Shape(full.contours[0].polygons), Shape(full.contours[1].polygons)};
            // On and about the contours, where zone and cell can disagree.
            Dice dice(seed);
            std::vector<Footprint> receptors;
            for (const Contour &contour : full.contours) {
                for (const Line &line : contour.lines) {
                    for (const Point vertex : line) {
                        const Point at = vertex + Point{dice.between(-20, 20), dice.between(-20, 20)};
                        receptors.push_back({{vertex}, {}});
                        receptors.push_back({{at}, {}});
                        receptors.push_back({{}, {Polygon{{at, at + Point{9, 0}, at + Point{0, 9}, at}}}});
                    }
                }
            }
            const RiskModel model = riskModelOf(scenario);
            const std::vector<ReceptorRisk> risks = assessReceptors(RiskCalculator(model), receptors);
            for (std::size_t index = 0; index < risks.size(); ++index) {
                const Shape shape = receptors[index].shape();
                Zone expected = Zone::Outside;
                if (contours[0].intersects(shape))
                    expected = Zone::Demolition;
                else if (contours[1].intersects(shape))
                    expected = Zone::Restriction;
                QCOMPARE(risks[index].zone, expected);
                const double inside = shape.area() > 0 ? (contours[1] & shape).area() / shape.area()
                                                       : ZoneShares::whollyIn(expected).restriction;
                COMPARE_WITHIN(risks[index].shares.restriction, inside, 1e-6);
                QCOMPARE(risks[index].risk,
                         static_cast<double>(full.grids.risk.at(risks[index].column, risks[index].row)));
                QVERIFY(index % 3 != 0 || risks[index].zone != Zone::Outside);
            }
        }
    }

    void polygonTakesItsHighestCellButNotOneItOnlyTouches() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 1000);
        const RiskModel model = riskModelOf(scenario);
        const ReceptorRisk risk =
            assessReceptors(RiskCalculator(model),
                            {{{}, {Polygon{{{2500, 100}, {2700, 100}, {2700, 300}, {2500, 300}, {2500, 100}}}}}})
                .at(0);
        QCOMPARE(QPoint(risk.column, risk.row), QPoint(100, 4));
        scenario.traffic[0].movements *= risk.headroomTo1e5();
        COMPARE_RELATIVE(reference::individualRisk(scenario, {100, 4, 1, 1}).withMeteo[0], 1e-5, 1e-3);
    }

    void eachPartIsTheRiskOfItsOwnTraffic() {
        const Scenario drawn = randomAirport(6);
        const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
        const RiskCalculator calculator(model);
        const std::vector<ReceptorRisk> risks = assessReceptors(calculator, {{{1200 * drawn.places[0].heading()}, {}}});
        const Attribution all = attribute(calculator, risks, 0);
        for (const Traffic &row : drawn.traffic) {
            Scenario alone = drawn;
            alone.traffic = {row};
            double sum = 0;
            for (const Attribution::Part &part : all.parts[0]) {
                const Cause &cause = all.causes.at(part.cause);
                if (cause.place == row.place && cause.route == row.route && cause.category == row.category &&
                    phaseOf(cause.accident) == row.phase)
                    sum += part.risk;
            }
            COMPARE_WITHIN(sum, reference::individualRisk(alone, {risks[0].column, risks[0].row, 1, 1}).plain[0],
                           1e-3 * expectedValue + 1e-13);
        }
        const std::vector<Attribution::Part> few = attribute(calculator, risks, 0.1).parts[0];
        QCOMPARE(few.back().cause, Attribution::others);
        COMPARE_RELATIVE(std::accumulate(few.begin(), few.end(), 0.0,
                                         [](double sum, const Attribution::Part &part) { return sum + part.risk; }),
                         risks[0].risk, 1e-12);
    }
};

REGISTER_TEST(ReceptorsTest);

} // namespace airportrisk::test

#include "receptors_test.moc"
