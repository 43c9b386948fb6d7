#include "engine/risk/checks/corner_excess.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <numeric>

namespace airportrisk::test {

class CornerExcessTest : public QObject {
    Q_OBJECT

    static constexpr Point end{2003.1, 611.7};

    static Turtle fromRunway() { return {end, unit(end)}; }

    static Scenario takeoffsAlong(const Path &route, const char *category = "Licht1500", double mtowKg = 1000) {
        Scenario scenario = eastWestRunway();
        scenario.places[0].farEnd = scenario.places[1].nearEnd = end;
        scenario.routes.push_back({"R", 0, Phase::Takeoff, route});
        addTraffic(scenario, 0, Phase::Takeoff, category, mtowKg, 10000).route = 0;
        return scenario;
    }

    /// Returns the risk of the whole plane, were the location probabilities to sum to 1.
    static double strengthOf(const Scenario &scenario) {
        double strength = 0;
        for (const Source &source : riskModelOf(scenario).sources)
            strength += source.strength();
        return strength;
    }

    static double summedRisk(const Scenario &scenario) {
        const RiskModel model = riskModelOf(scenario);
        const Grid risk = RiskCalculator(model).calculate(cellOf(end, 25).expandedBy(800)).risk;
        return 25 * 25 * std::accumulate(risk.values.begin(), risk.values.end(), 0.0);
    }

private slots:
    void excessIsWhatTheRasterGains_data() {
        QTest::addColumn<double>("along");
        QTest::addColumn<bool>("isHeavy");
        QTest::newRow("light, 10 m") << 10.0 << false;
        QTest::newRow("light, 200 m") << 200.0 << false;
        QTest::newRow("heavy, 200 m") << 200.0 << true;
    }
    void excessIsWhatTheRasterGains() {
        QFETCH(const double, along);
        QFETCH(const bool, isHeavy);
        const auto flying = [&](const Path &route) {
            return isHeavy ? takeoffsAlong(route, "Cargo", 200000) : takeoffsAlong(route);
        };
        const Scenario straight = flying(fromRunway().straight(15000).path);
        const Scenario bent = flying(fromRunway().straight(along).corner(35).straight(15000 - along).path);
        const CornerExcess excess = cornerExcesses(bent).at(0);
        COMPARE_RELATIVE(excess.share, (summedRisk(bent) - summedRisk(straight)) / strengthOf(straight), 0.1);
        COMPARE_WITHIN(excess.worstAlong, along, 1e-9);
    }

    void aKinkAtTheRunwayWarns() {
        const Path kinked = fromRunway().straight(2).corner(38).straight(3000).corner(-40).straight(3000).path;
        VERIFY_CONTAINS(QString::fromStdString(cornerWarnings(takeoffsAlong(kinked)).at(0).filledIn()),
                        "the one 2 m from the runway, at x 2005, y 612");
    }

    void arcsAndFarCornersDoNotWarn() {
        QVERIFY(cornerExcesses(takeoffsAlong(fromRunway().straight(2).turn(300, 90).straight(6000).path)).empty());
        QVERIFY(cornerWarnings(takeoffsAlong(fromRunway().straight(3000).corner(30).straight(6000).path)).empty());
    }
};

REGISTER_TEST(CornerExcessTest);

} // namespace airportrisk::test

#include "corner_excess_test.moc"
