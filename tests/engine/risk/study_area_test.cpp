#include "engine/risk/individual_risk.h"
#include "engine/risk/risk_bound.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <atomic>

namespace airportrisk::test {

class StudyAreaTest : public QObject {
    Q_OBJECT

private slots:
    void clause_2_1_areaIsTheSmallestThatKeepsTheMargin_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 6; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void clause_2_1_areaIsTheSmallestThatKeepsTheMargin() {
        QFETCH(unsigned, seed);
        const Scenario scenario = withAnchoredRoutes(randomAirport(seed));
        const std::vector<double> levels{seed % 2 == 0 ? 1e-4 : 3e-7};
        const IndividualRisk found = individualRisk(scenario, levels);
        const IndividualRisk wide =
            individualRisk(scenario, {levels[0], 1e-6}, found.grids.risk.box().expandedBy(8000));
        const Box needed = wide.contours[seed % 2 == 0 ? 1 : 0].box().expandedBy(200);
        const Box area = found.grids.risk.box();
        QCOMPARE(area.west, 1000 * std::floor(needed.west / 1000));
        QCOMPARE(area.south, 1000 * std::floor(needed.south / 1000));
        QCOMPARE(area.east, 1000 * std::ceil(needed.east / 1000));
        QCOMPARE(area.north, 1000 * std::ceil(needed.north / 1000));
        QCOMPARE(found.contours.size(), std::size_t{1});
        QVERIFY(found.grids.risk.values == wide.grids.risk.cut(found.grids.risk.window).values);
    }

    void clause_2_1_detachedIslandCounts() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 20000);
        const Box runwayOnly{-1000, -1000, 4000, 1000};
        QVERIFY(individualRisk(scenario, {1e-6}, runwayOnly).warnings.empty());
        addTraffic(scenario, addHelipad(scenario, {15500, 9500}, {Sector()}), Phase::Landing, "MET", 3000, 500);
        const Box area = individualRisk(scenario, {1e-6}).grids.risk.box();
        QCOMPARE(area.east, 16000.0);
        QCOMPARE(area.north, 10000.0);
        VERIFY_CONTAINS(QString::fromStdString(individualRisk(scenario, {1e-6}, runwayOnly).warnings.at(0).filledIn()),
                        "study area is too small: it cuts off the 1e-6 contour");
    }

    void clause_3_1_extentWidensToWholeKilometres() {
        const Window window = wholeKilometres({-1, 999.9, 2000, 2000.1}, 25);
        QCOMPARE((QList<int>{window.column, window.row, window.columns, window.rows}), (QList<int>{-40, 0, 120, 120}));
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] { checkCellSize(30); })), "30 m");
    }

    void tooManyCellsAreRefusedWithAdvice() {
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] {
                            wholeKilometres({0, 0, 201000, 200000}, 25);
                        })),
                        "Give a smaller EXTENT");
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] {
                            wholeKilometres({0, 0, std::nan(""), 1}, 25);
                        })),
                        "not an area");
    }

    void contourAtTheEndOfARouteWarns() {
        Scenario scenario = eastWestRunway();
        scenario.routes.push_back({"STUB", 0, Phase::Takeoff, Turtle({2000, 0}, {1, 0}).straight(200).path});
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 20000).route = 0;
        const IndividualRisk result = individualRisk(scenario, {1e-6});
        VERIFY_CONTAINS(QString::fromStdString(result.warnings.at(0).filledIn()), "last point of route 'STUB'");
        QCOMPARE(result.grids.risk.at(cellIndex(2260, 25), 0), 0.0F);
    }

    void cancellingStopsBeforeTheWorkIsDone() {
        std::atomic<bool> cancelled{false};
        double last = 0;
        const Progress progress([&] { return cancelled.load(); },
                                [&](double fraction) {
                                    last = fraction;
                                    cancelled = fraction > 0.1;
                                });
        bool stopped = false;
        try {
            individualRisk(withAnchoredRoutes(randomAirport(1)), {1e-6}, Box{-20000, -20000, 20000, 20000}, 25,
                           progress);
        } catch (const Cancelled &) {
            stopped = true;
        }
        QVERIFY(stopped);
        QVERIFY(last > 0.1 && last < 0.9);
    }
};

REGISTER_TEST(StudyAreaTest);

} // namespace airportrisk::test

#include "study_area_test.moc"
