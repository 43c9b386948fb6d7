#include "engine/risk/individual_risk.h"
#include "engine/zones/stylize.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Stylises random airports at a series of growth factors, with the 60 m rule.
class GrowthTest : public QObject {
    Q_OBJECT

    static constexpr std::array growths{1.0, 1.05, 1.1, 1.2, 1.4, 1.7, 2.0};

    struct Step {
        Shape contour;
        Shape zone;
    };

    static void addSeeds() {
        QTest::addColumn<unsigned>("seed");
        for (int seed = 1; seed <= std::max(8, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS")); ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }

    /// Makes an airport with up to thirty times less traffic than usual, since small ones have the narrowest contours.
    static Scenario airportOf(unsigned seed) {
        Scenario scenario = withAnchoredRoutes(randomAirport(seed));
        const double size = std::pow(0.03, Dice(seed + 1000).unit());
        for (Traffic &row : scenario.traffic)
            row.movements *= size;
        return scenario;
    }

    /// Returns the steps of growth for both legal levels. Risk is linear in movements, so the contour of more traffic
    /// is a lower contour of the same risk.
    static std::array<std::vector<Step>, 2> stepsOf(const Scenario &scenario) {
        const RiskGrids grids = individualRisk(scenario, {restrictionLevel / growths.back()}).grids;
        StylizeRules rules;
        rules.longestToothLine = 0;
        const auto stepOf = [&](const Contour &contour) {
            return Step{Shape(contour.polygons).repaired(),
                        Shape(stylize({contour}, scenario, rules).at(0).zone.polygons)};
        };
        std::array<std::vector<Step>, 2> steps;
        for (const double growth : growths) {
            steps[0].push_back(stepOf(traceContour(grids.withMeteo, demolitionLevel / growth)));
            steps[1].push_back(stepOf(traceContour(grids.risk, restrictionLevel / growth)));
        }
        return steps;
    }

    /// Returns how far a shape reaches past the near end of a runway direction, or 0 if it does not.
    static double reachPast(const Place &place, const Shape &shape) {
        double reach = 0;
        for (const Polygon &polygon : shape.polygons())
            for (const Point vertex : polygon.front())
                reach = std::max(reach, dot(place.nearEnd - vertex, place.heading()));
        return reach;
    }

private slots:
    void aPlaceInTheZoneStaysInIt_data() { addSeeds(); }
    void aPlaceInTheZoneStaysInIt() {
        QFETCH(unsigned, seed);
        for (const std::vector<Step> &steps : stepsOf(airportOf(seed))) {
            for (std::size_t index = 1; index < steps.size(); ++index) {
                // A tip may stay until it reaches 60 m past the last circle, and the cut then lies 30 m inside that.
                const Shape before = steps[index - 1].zone & steps[index - 1].contour;
                COMPARE_WITHIN((before - steps[index].zone.buffered(90)).area(), 0, 0.01);
                COMPARE_WITHIN((before - steps[index].zone.buffered(25)).area(), 0, 1500);
            }
        }
    }

    void aNarrowTailOrWingIsCutAtEveryGrowth_data() { addSeeds(); }
    void aNarrowTailOrWingIsCutAtEveryGrowth() {
        QFETCH(unsigned, seed);
        // With only aeroplanes on the extended centre line, every tail lies along the runway's axis.
        Scenario scenario = airportOf(seed);
        scenario.traffic.resize(scenario.traffic.size() - 2);
        scenario.places.pop_back();
        scenario.routes.clear();
        scenario.meteo = {};
        for (Traffic &row : scenario.traffic)
            row.route = -1;
        const Shape runway = Shape::ofLine({scenario.places[0].nearEnd, scenario.places[0].farEnd});
        for (const std::vector<Step> &steps : stepsOf(scenario)) {
            for (const Step &step : steps) {
                const Shape wide = step.contour.buffered(-30).buffered(30);
                // The cut lies between the middle of the last circle and 15 m past its edge.
                for (const Place &place : scenario.places)
                    COMPARE_WITHIN(reachPast(place, step.zone), reachPast(place, wide) - 7, 24);
                for (const Shape &part : step.zone.parts())
                    QVERIFY(part.intersects(wide) || part.distanceTo(runway) <= 100);
            }
        }
    }
};

REGISTER_TEST(GrowthTest);

} // namespace airportrisk::test

#include "growth_test.moc"
