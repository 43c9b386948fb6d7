#include "engine/risk/checks/route_ends.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The expected areas come from whole runs in which the routes are drawn 60 km longer.
class RouteEndsTest : public QObject {
    Q_OBJECT

    static std::vector<Message> warningsOf(const Scenario &scenario) {
        const RiskModel model = riskModelOf(scenario);
        return routeEndWarnings(scenario, RiskCalculator(model));
    }

    static Scenario prolonged(Scenario scenario) {
        for (Route &route : scenario.routes)
            route.path.push_back(Turtle(route.path.back().end, route.path.back().endHeading()).straight(60000).path[0]);
        return scenario;
    }

    static double areaOf(const Scenario &scenario, double level) {
        return individualRisk(scenario, {level}, {}, 25, {}, Checks::StudyArea).contours[0].area();
    }

    /// Sums the areas that the warnings give for a level.
    static double toldArea(const std::vector<Message> &warnings, double level) {
        double sum = 0;
        for (const Message &warning : warnings)
            if (warning.values.size() > 5 && warning.values[4].text == toText(level))
                sum += QString::fromStdString(warning.values[5].text).toDouble();
        return sum;
    }

    static Turtle leaving(const Scenario &scenario, Phase phase) {
        const Anchor anchor = scenario.anchorOf(0, phase);
        return {anchor.point, anchor.outward};
    }

private slots:
    void theLackingAreaIsTold_data() {
        QTest::addColumn<bool>("isLanding");
        QTest::addColumn<QString>("category");
        QTest::addColumn<double>("mtow");
        QTest::addColumn<double>("movements");
        QTest::addColumn<double>("length");
        QTest::addColumn<double>("turn");
        QTest::addColumn<int>("routes");
        QTest::newRow("heavy landing") << true << "Pax Gen.3" << 3e5 << 8e3 << 6000.0 << 0.0 << 1;
        QTest::newRow("shared by eight routes") << true << "Pax Gen.3" << 3e5 << 8e3 << 6000.0 << 0.0 << 8;
        QTest::newRow("both levels") << true << "Pax Gen.3" << 3e5 << 3e4 << 1500.0 << 0.0 << 1;
        QTest::newRow("heavy take-off in a turn") << false << "Cargo" << 3e5 << 9e3 << 2000.0 << 60.0 << 1;
        QTest::newRow("light take-off") << false << "Licht5700" << 4e3 << 3e4 << 600.0 << 0.0 << 1;
        QTest::newRow("light landing in a turn") << true << "Licht5700" << 4e3 << 5e4 << 900.0 << -90.0 << 1;
    }
    void theLackingAreaIsTold() {
        QFETCH(bool, isLanding);
        QFETCH(QString, category);
        QFETCH(double, mtow);
        QFETCH(double, movements);
        QFETCH(double, length);
        QFETCH(double, turn);
        QFETCH(int, routes);
        const Phase phase = isLanding ? Phase::Landing : Phase::Takeoff;
        Scenario scenario = eastWestRunway();
        Turtle turtle = leaving(scenario, phase).straight(length / 2);
        if (turn == 0)
            turtle.straight(length / 2);
        else
            turtle.turn(length / 2 / std::abs(turn * degree), turn);
        for (int route = 0; route < routes; ++route) {
            scenario.routes.push_back({"R", 0, phase, turtle.path});
            addTraffic(scenario, 0, phase, qPrintable(category), mtow, movements / routes).route = route;
        }
        const std::vector<Message> warnings = warningsOf(scenario);
        QVERIFY(toldArea(warnings, 1e-6) > 0 && static_cast<int>(warnings.size()) >= routes);
        for (const double level : {1e-6, 1e-5}) {
            const double whole = areaOf(prolonged(scenario), level);
            const double lacking = whole - areaOf(scenario, level);
            // The area is told in two digits. The estimate may also miss one row of cells at the route's end.
            COMPARE_WITHIN(toldArea(warnings, level), lacking, 0.05 * lacking + 25 * 100);
        }
        QVERIFY(warningsOf(prolonged(scenario)).empty());
    }

    void noLengthLosesAPercentQuietly() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.3", 300000, 8000).route = 0;
        scenario.routes.push_back({"R", 0, Phase::Landing, leaving(scenario, Phase::Landing).straight(60000).path});
        const double whole = areaOf(scenario, 1e-6);
        for (int length = 5000; length <= 9000; length += 250) {
            scenario.routes[0].path = leaving(scenario, Phase::Landing).straight(length).path;
            const double lacking = 1 - areaOf(scenario, 1e-6) / whole;
            QVERIFY(warningsOf(scenario).empty() ? lacking < 0.01 : lacking > 1e-4);
        }
    }

    void circuitsGetNoWarning() {
        for (const bool isClosed : {false, true}) {
            Scenario scenario = eastWestRunway();
            for (const Phase phase : bothPhases) {
                Turtle turtle = leaving(scenario, phase);
                const double side = phase == Phase::Takeoff ? 180 : -180;
                turtle.straight(700).turn(400, side).straight(3400);
                if (isClosed)
                    turtle.turn(400, side).straight(700);
                addTraffic(scenario, 0, phase, "Licht1500", 1000, 60000).route =
                    static_cast<int>(scenario.routes.size());
                scenario.routes.push_back({"CIRCUIT", 0, phase, turtle.path});
            }
            QVERIFY(warningsOf(scenario).empty());
        }
    }
};

REGISTER_TEST(RouteEndsTest);

} // namespace airportrisk::test

#include "route_ends_test.moc"
