#include "algorithms/presentation/plot_axis.h"
#include "tests/support/test_registry.h"

#include <cmath>

namespace airportrisk::test {

class PlotAxisTest : public QObject {
    Q_OBJECT

    static QStringList labelsOf(const Axis &axis) {
        QStringList labels;
        for (const Axis::Tick &tick : axis.ticks)
            if (!tick.label.isEmpty())
                labels << tick.label;
        return labels;
    }

private slots:
    void aStepIsRoundedUpToOneTwoOrFive() {
        for (int power = -12; power <= 12; ++power)
            for (const auto &[step, rounded] : {std::pair(1.01, 2), {1.99, 2}, {2.01, 5}, {4.99, 5}, {5.01, 10}})
                COMPARE_RELATIVE(roundStep(step * std::pow(10, power)), rounded * std::pow(10, power), 1e-12);
        for (const double step : {1, 2, 5, 10, 200, 5000})
            QCOMPARE(roundStep(step), step);
    }

    void aLinearAxisEndsAtRoundNumbers_data() {
        QTest::addColumn<double>("least");
        QTest::addColumn<double>("most");
        QTest::addColumn<QString>("labels");
        // The step is a seventh of the range, rounded up.
        QTest::newRow("94 / 7 gives 20") << 3.0 << 97.0 << "0 20 40 60 80 100";
        QTest::newRow("7 / 7 gives 1") << 0.0 << 7.0 << "0 1 2 3 4 5 6 7";
        QTest::newRow("across zero") << -12.0 << 9.0 << "-15 -10 -5 0 5 10";
        QTest::newRow("up to zero") << -0.9 << -0.0 << "-1 -0.8 -0.6 -0.4 -0.2 0";
        QTest::newRow("rounding adds no step") << 0.0 << 0.1 + 0.2 << "0 0.05 0.1 0.15 0.2 0.25 0.3";
        QTest::newRow("far from zero") << 463001.0 << 463004.0
                                       << "463001 463001.5 463002 463002.5 463003 463003.5 463004";
        QTest::newRow("constant") << 5.0 << 5.0 << "5 6";
        QTest::newRow("all zero") << 0.0 << 0.0 << "0 0.2";
    }
    void aLinearAxisEndsAtRoundNumbers() {
        QFETCH(const double, least);
        QFETCH(const double, most);
        QFETCH(const QString, labels);
        QCOMPARE(labelsOf(Axis::linear(least, most)).join(' '), labels);
    }

    void everyLinearAxisHoldsItsDataAndTellsItsTicksApart() {
        for (const double start : {0.0, 1e-12, 0.37, -0.37, 155000.0, -9.99e8, 1e15}) {
            for (int power = -16; power <= 3; ++power) {
                const double end = start + 3.3 * std::pow(10, power) * (start == 0 ? 1 : std::abs(start));
                const Axis axis = Axis::linear(start, end);
                const QString labels = labelsOf(axis).join(' ');
                QVERIFY2(axis.shareOf(start) > -1e-6 && axis.shareOf(end) < 1 + 1e-6, qPrintable(labels));
                QVERIFY2(axis.ticks.size() >= 2 && axis.ticks.size() <= 9, qPrintable(labels));
                for (const Axis::Tick &tick : axis.ticks)
                    QVERIFY2(std::abs(tick.label.toDouble() - tick.at) < 1e-3 * (axis.most - axis.least),
                             qPrintable(labels));
            }
        }
    }

    void aLogarithmicAxisHasWholeDecades() {
        const Axis axis = Axis::logarithmic(std::log10(3), std::log10(420));
        QCOMPARE(labelsOf(axis).join(' '), "1 10 100 1000");
        QCOMPARE(axis.ticks.size(), std::size_t{4 + 3 * 8});
        for (std::size_t index = 0; index < axis.ticks.size(); ++index) {
            const std::size_t decade = index / 9;
            COMPARE_RELATIVE(std::pow(10, axis.ticks[index].at), (index % 9 + 1) * std::pow(10, decade), 1e-12);
        }
        COMPARE_WITHIN(axis.shareOf(1), 1.0 / 3, 1e-15);
    }

    void smallNumbersAreWrittenAsPowers() {
        QCOMPARE(labelsOf(Axis::logarithmic(-2, 0)).join(' '), "0.01 0.1 1");
        QCOMPARE(labelsOf(Axis::logarithmic(std::log10(1e-7), std::log10(1e-5))).join(' '), "10⁻⁷ 10⁻⁶ 10⁻⁵");
        QCOMPARE(labelsOf(Axis::logarithmic(4.5, 5.5)).join(' '), "10⁴ 10⁵ 10⁶");
    }

    void manyDecadesHaveNoMinorTicks() {
        QCOMPARE(Axis::logarithmic(-9, -3).ticks.size(), std::size_t{7 + 6 * 8});
        QCOMPARE(Axis::logarithmic(-10, -3).ticks.size(), std::size_t{8});
    }

    void constantDataGetOneDecade() { QCOMPARE(labelsOf(Axis::logarithmic(1, 1)).join(' '), "10 100"); }
};

REGISTER_TEST(PlotAxisTest);

} // namespace airportrisk::test

#include "plot_axis_test.moc"
