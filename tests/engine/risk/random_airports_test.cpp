#include "engine/model/parameter_file.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <hwy/targets.h>
#include <omp.h>

namespace airportrisk::test {

class RandomAirportsTest : public QObject {
    Q_OBJECT

    double mWorst = 0;

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void clause_3_1_everyCellAgreesWithTheReference_data() {
        QTest::addColumn<unsigned>("seed");
        const int count =
            qEnvironmentVariableIsSet("AIRPORTRISK_SEEDS") ? qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS") : 10;
        for (int seed = 1; seed <= count; ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }
    void clause_3_1_everyCellAgreesWithTheReference() {
        QFETCH(unsigned, seed);
        const Scenario drawn = randomAirport(seed);
        const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
        // The airport, and where the refinement ends: 10 km out along the axis and along a route.
        const auto around = [](Point point, int half) {
            return Window{cellIndex(point.x, 25) - half, cellIndex(point.y, 25) - half, 2 * half, 2 * half};
        };
        const Path &route = drawn.routes.front().path;
        for (const Window &window : {around({0, 0}, 85), around(10500 * drawn.places[seed % 2].heading(), 50),
                                     around(route.back().end, 30), around(route.front().start, 30)}) {
            const reference::Risk expected = reference::individualRisk(drawn, window);
            for (const auto target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                const double worst = worstDeviation(RiskCalculator(model).calculate(window), expected);
                hwy::SetSupportedTargetsForTest(0);
                mWorst = std::max(mWorst, worst);
                QVERIFY2(
                    worst <= 1,
                    qPrintable(QStringLiteral("%1 of the tolerance with %2").arg(worst).arg(hwy::TargetName(target))));
            }
        }
    }

    void everySwitchAgreesWithTheReference_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<int>("bit");
        const std::array values{"'takeoff_origin': 'threshold'", "'helicopter_origin': 'threshold'",
                                "'landing_sectors': 'course'", "'projections': 'nearest'", "'dirac_width_m': 25"};
        QStringList all;
        for (std::size_t index = 0; index < values.size(); ++index) {
            QTest::newRow(values[index]) << values[index] << (1 << index);
            all << values[index];
        }
        QTest::newRow("all") << all.join(',') << 31;
    }
    void everySwitchAgreesWithTheReference() {
        QFETCH(QString, json);
        QFETCH(int, bit);
        const reference::Switches switches{(bit & 1) != 0, (bit & 2) != 0, (bit & 4) != 0, (bit & 8) != 0,
                                           (bit & 16) != 0 ? 25.0 : 100.0};
        const int seeds = bit != 8 ? 2 : std::max(5, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        double effect = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            Scenario drawn = randomAirport(seed);
            const Window window = Window{0, 0, 0, 0}.expandedBy(switches.nearestOnly ? 80 : 45);
            const RiskModel plain = riskModelOf(withAnchoredRoutes(drawn));
            drawn.parameters = loadParameters(
                BuiltInSet::Regulation2015,
                QString("{'format_version': 1, 'location': {" + json + "}}").replace('\'', '"').toStdString());
            const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
            const reference::Risk expected = reference::individualRisk(drawn, window, 25, switches);
            COMPARE_WITHIN(worstDeviation(RiskCalculator(model).calculate(window), expected), 0, 1);
            effect = std::max(effect, worstDeviation(RiskCalculator(plain).calculate(window), expected));
        }
        QVERIFY(effect > 10);
    }

    void otherCellSizesAgree() {
        const Scenario drawn = randomAirport(7);
        for (const double cellSize : {5.0, 100.0}) {
            const Window window{-40, -40, 80, 80};
            const RiskModel model = riskModelOf(withAnchoredRoutes(drawn), cellSize);
            COMPARE_WITHIN(worstDeviation(RiskCalculator(model).calculate(window),
                                          reference::individualRisk(drawn, window, cellSize)),
                           0, 1);
        }
    }

    void threadCountChangesNoBit() {
        const RiskModel model = riskModelOf(withAnchoredRoutes(randomAirport(3)));
        const Window window{-200, -200, 400, 400};
        const int threads = omp_get_max_threads();
        omp_set_num_threads(1);
        const RiskGrids single = RiskCalculator(model).calculate(window);
        for (const int count : {2, 7, threads}) {
            omp_set_num_threads(count);
            const RiskGrids several = RiskCalculator(model).calculate(window);
            QVERIFY(several.risk.values == single.risk.values && several.withMeteo.values == single.withMeteo.values);
        }
    }

    void cleanupTestCase() const {
        QStringList targets;
        for (const auto target : hwy::SupportedAndGeneratedTargets())
            targets << hwy::TargetName(target);
        qInfo("case random airports, against the literal reference: cells %.2g, on %s", mWorst,
              qPrintable(targets.join(", ")));
    }
};

REGISTER_TEST(RandomAirportsTest);

} // namespace airportrisk::test

#include "random_airports_test.moc"
