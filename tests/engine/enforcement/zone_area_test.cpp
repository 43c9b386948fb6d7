#include "engine/enforcement/zone_area.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ZoneAreaTest : public QObject {
    Q_OBJECT

    static Scenario twoEnds() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Pax Gen.1", 60000, 2000);
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.1", 60000, 2000);
        return scenario;
    }

private slots:
    void aviv_appendix_2_powerLawOnWeightedMasses() {
        QCOMPARE(massRatio({2, 1, 4}, {1, 1, 2}, {0.45, 0.45, 0.1}), (0.9 + 0.45 + 0.4) / (0.45 + 0.45 + 0.2));
        QCOMPARE(powerLawArea(3, 4, 0.5), 6.0);
        // Area = level^-0.8 near the level; the far point is off the line and must not count.
        QCOMPARE(areaExponent({{0.5, std::pow(0.5, -0.8)}, {1, 1}, {2, std::pow(2, -0.8)}, {10, 1}}, 1), 0.8);
    }

    void aviv_appendix_4_eachSideHasItsOwnCoefficient() {
        const AreaResponse response{0.25, {10, 20, 30}, {-8, -16, -24}};
        QCOMPARE(responseSurfaceArea(100, {3, 3.5, 1}, {2, 4, 1}, response), 100 + 2 * 10 - 0.5 * 16.0);
    }

    void everyMethodReturnsTheReferenceForUnchangedTraffic() {
        const Scenario scenario = withAnchoredRoutes(randomAirport(2));
        ZoneAreas areas = zoneAreas(scenario, scenario, {});
        COMPARE_RELATIVE(areas.total.reference, individualRisk(scenario, {1e-6}).contours[0].area(), 1e-9);
        QCOMPARE(areas.ends.size(), std::size_t{3});
        areas.ends.push_back(areas.total);
        for (const EndAreas &end : areas.ends) {
            QVERIFY(end.reference > 0 && fitsReference(end));
            COMPARE_RELATIVE(end.exact, end.reference, 1e-9);
            for (const double estimate : end.estimates)
                COMPARE_RELATIVE(estimate, end.reference, 1e-9);
        }
    }

    void aviv_3_2_evenGrowthIsALowerLevel() {
        const Scenario reference = twoEnds();
        Scenario grown = reference;
        for (Traffic &row : grown.traffic)
            row.movements *= 1.25;
        const ZoneAreas areas = zoneAreas(reference, grown, {});
        const double expected = individualRisk(reference, {1e-6 / 1.25}).contours[0].area();
        COMPARE_RELATIVE(areas.total.exact, expected, 1e-5);
        COMPARE_RELATIVE(areas.total.estimates[ByCurve], expected, 1e-9);
        COMPARE_RELATIVE(areas.total.estimates[Extended], expected, 0.01);
        QVERIFY(!fitsReference(areas.total));
        for (const EndAreas &end : areas.ends) {
            COMPARE_RELATIVE(end.estimates[Simplified], end.reference * std::pow(1.25, end.exponent), 1e-9);
            COMPARE_RELATIVE(end.estimates[Hybrid], end.estimates[Simplified], 1e-5);
        }
    }

    void aviv_appendix_3_and_4_followOneScenario() {
        // Only take-offs grow, by exactly the variation; at the same MTOW, g stays the same.
        const Scenario reference = twoEnds();
        Scenario actual = reference;
        actual.traffic[0].movements *= 1.25;
        ZoneAreaOptions options;
        options.calibrationPoints = {{}, {{2512.5, 87.5}}};
        const ZoneAreas areas = zoneAreas(reference, actual, options);
        const EndAreas &farEnd = areas.ends.at(1);
        COMPARE_RELATIVE(farEnd.estimates[ResponseSurface], farEnd.exact, 1e-5);
        const auto riskAtPoint = [](const Scenario &scenario) {
            return reference::individualRisk(scenario, {100, 3, 1, 1}).plain[0];
        };
        COMPARE_RELATIVE(farEnd.estimates[Hybrid],
                         farEnd.reference * std::pow(riskAtPoint(actual) / riskAtPoint(reference), farEnd.exponent),
                         1e-4);
        QCOMPARE(farEnd.massRatio, (1.25 * 1.079 + 3.66) / (1.079 + 3.66));

        const EndAreas &nearEnd = areas.ends.at(0);
        QCOMPARE(nearEnd.massRatio, 1.0);
        COMPARE_WITHIN(nearEnd.calibrationPoints.at(0).x, individualRisk(reference, {1e-6}).contours[0].box().west / 2,
                       25);
    }

    void aviv_appendix_1_withoutRoutesAndByDistance() {
        const auto grown = [](Scenario scenario) {
            for (Traffic &row : scenario.traffic)
                row.movements *= 2;
            return scenario;
        };
        const Scenario straight = twoEnds();
        Scenario turning = straight;
        turning.routes.push_back(
            {"T", 0, Phase::Takeoff, Turtle({2000, 0}, {1, 0}).straight(100).turn(600, 90).straight(20000).path});
        turning.traffic[0].route = 0;
        const EndAreas plain = zoneAreas(straight, grown(straight), {}).ends.at(1);
        const EndAreas turned = zoneAreas(turning, grown(turning), {}).ends.at(1);
        // Routes have no say in its quotient, and without any it is the extended method.
        COMPARE_RELATIVE(plain.estimates[WithoutRoutes], plain.estimates[Extended], 1e-3);
        COMPARE_RELATIVE(turned.estimates[WithoutRoutes] / turned.reference,
                         plain.estimates[WithoutRoutes] / plain.reference, 1e-9);

        // The axis runs midway between two rows of cells with the same risk, so their last crossing is the distance.
        const auto literalDistance = [](const Scenario &scenario) {
            const std::vector<double> risk = reference::individualRisk(scenario, {80, 0, 200, 1}).plain;
            std::size_t last = risk.size() - 2;
            while (risk[last] <= 1e-6)
                --last;
            return 25 * (static_cast<double>(last) + 0.5 + (risk[last] - 1e-6) / (risk[last] - risk[last + 1]));
        };
        COMPARE_WITHIN(plain.distances.reference, literalDistance(straight), 1);
        COMPARE_WITHIN(plain.distances.exact, literalDistance(grown(straight)), 1);
        COMPARE_RELATIVE(plain.distances.extended, plain.distances.exact, 0.005);
        COMPARE_RELATIVE(plain.distances.withoutRoutes, plain.distances.exact, 0.005);
    }

    void trafficThatTheReferenceLacksIsReported() {
        Scenario actual = twoEnds();
        addTraffic(actual, 1, Phase::Takeoff, "Pax Gen.1", 60000, 5000);
        VERIFY_CONTAINS(QString::fromStdString(zoneAreas(twoEnds(), actual, {}).warnings.at(0).filledIn()),
                        "End 09 has a kind of traffic");
    }
};

REGISTER_TEST(ZoneAreaTest);

} // namespace airportrisk::test

#include "zone_area_test.moc"
