#include "engine/wind/wind_use.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class WindUseTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstDirectionWithinTheLimitsIsUsed() {
        const RunwayPreference preference{{270, 90, 180, 360}, 5, 15};
        const auto used = [&](double from, double knots) {
            return static_cast<int>(directionInUse({from, knots}, preference).index);
        };
        QCOMPARE(used(90, 5), 0);
        QCOMPARE(used(90, 5.1), 1);
        QCOMPARE(used(30, 10), 0); // a tailwind of 10 cos 60° = 5
        QCOMPARE(used(180, 15), 0);
        QCOMPARE(used(180, 15.1), 2);
        QCOMPARE(used(360, 16), 3);
        QCOMPARE(static_cast<int>(directionInUse({std::nullopt, 40}, preference).index), 0);
    }

    void beyondAllLimitsTheMostHeadwindWins() {
        const RunwayPreference preference{{270, 90, 180, 360}, 5, 15};
        const DirectionInUse storm = directionInUse({140, 40}, preference); // 26 kt on 09, and 31 kt on 18
        QVERIFY(storm.index == 2 && !storm.isWithinLimits);
        QVERIFY(directionInUse({135, 40}, preference).index == 1); // a tie goes to the preference
        QVERIFY(directionInUse({360, 40}, {{270, 90}, 0, 999}).index == 0);
        QVERIFY(directionInUse({180, 40}, {{270, 90}, 0, 999}).index == 0);
    }

    void theSurchargeFollowsTheExcessOverTheMean() {
        const SurchargeSplit split = splitSurcharge({{{2001, {80, 20, 0}}, {2002, {80, 20, 0}}, {2003, {50, 50, 0}}}});
        COMPARE_WITHIN(split.directions[0].meanShare, 70, 1e-12);
        COMPARE_WITHIN(split.directions[0].surcharge, 20.0 * 10 / 30, 1e-12);
        COMPARE_WITHIN(split.directions[1].surcharge, 20.0 * 20 / 30, 1e-12);
        QCOMPARE(split.directions[2].surcharge, 0.0);
        QCOMPARE(split.directions[0].yearOfHighest, 2001);
        QCOMPARE(split.directions[1].yearOfHighest, 2003);

        const SurchargeSplit alike = splitSurcharge({{{2001, {70, 30}}, {2002, {70, 30}}, {2003, {70, 30}}}});
        QVERIFY(split.yearsDiffer && !alike.yearsDiffer);
        COMPARE_WITHIN(alike.directions[1].surcharge, 6, 1e-12);
    }

    void theRoseCountsCalmHoursInNoSector() {
        const std::vector<Wind> winds{{350, 20}, {360, 5}, {100, 20}, {std::nullopt, 0}};
        QCOMPARE(windRose(winds, 4, 0), (std::vector<double>{50, 25, 0, 0}));
        QCOMPARE(windRose(winds, 4, 15), (std::vector<double>{25, 25, 0, 0}));
    }

    void aYearMayLackATenthOfItsHours() { QVERIFY(!lacksTooManyHours(7884, 8760) && lacksTooManyHours(7883, 8760)); }
};

REGISTER_TEST(WindUseTest);

} // namespace airportrisk::test

#include "wind_use_test.moc"
