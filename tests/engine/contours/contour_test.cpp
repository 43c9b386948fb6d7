#include "engine/contours/contour.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ContourTest : public QObject {
    Q_OBJECT

    /// Makes a grid with cells of 1 m from its rows, the northern one first.
    static Grid gridOf(const std::vector<std::vector<float>> &rows) {
        Grid grid({0, 0, static_cast<int>(rows.front().size()), static_cast<int>(rows.size())}, 1);
        grid.values.clear();
        for (auto row = rows.rbegin(); row != rows.rend(); ++row)
            grid.values.insert(grid.values.end(), row->begin(), row->end());
        return grid;
    }

    static QList<QPointF> pointsOf(const Line &line) {
        QList<QPointF> points;
        for (const Point point : line)
            points << QPointF(point.x, point.y);
        return points;
    }

private slots:
    void clause_5_interpolatesTheRiskLinearly() {
        const Contour contour = traceContour(gridOf({{0, 0, 0}, {0, 4, 0}, {0, 0, 0}}), 1);
        COMPARE_WITHIN(contour.area(), 2 * 0.75 * 0.75, 1e-12);
    }

    void clause_5_valueEqualToTheLevelIsOutside() {
        QVERIFY(traceContour(gridOf({{0, 0, 0}, {0, 4, 0}, {0, 0, 0}}), 4).polygons.empty());
    }

    void clause_5_closedLineStartsNearestTheOriginAndRunsCounterClockwise() {
        // The hole's line runs counter-clockwise too, against its ring in the polygon.
        const Contour contour = traceContour(gridOf({{2, 2, 2, 2}, {2, 2, 0, 2}, {2, 2, 2, 2}}), 1);
        QCOMPARE(pointsOf(contour.lines.at(0)), (QList<QPointF>{{2, 1.5}, {2.5, 1}, {3, 1.5}, {2.5, 2}, {2, 1.5}}));
        QCOMPARE(contour.polygons.at(0).size(), std::size_t{2});
        QCOMPARE(contour.area(), 6 - 0.5);
    }

    void clause_5_openLineStartsAtTheLeastXThenY() {
        for (const float sign : {1.0F, -1.0F}) {
            QCOMPARE(pointsOf(traceContour(gridOf({{sign, sign}, {-sign, -sign}}), 0).lines.at(0)),
                     (QList<QPointF>{{0.5, 1}, {1.5, 1}}));
            QCOMPARE(pointsOf(traceContour(gridOf({{sign, -sign}, {sign, -sign}}), 0).lines.at(0)),
                     (QList<QPointF>{{1, 0.5}, {1, 1.5}}));
        }
    }

    void clause_5_fourCrossingsAtAStartTakeTheShortestStep() {
        const Grid saddle = gridOf({{0, 10}, {10, 0}});
        QCOMPARE(traceContour(saddle, 8).polygons.size(), std::size_t{2});
        COMPARE_WITHIN(traceContour(saddle, 8).area(), 0.2 * 0.2, 1e-12);
        QCOMPARE(traceContour(saddle, 2).polygons.size(), std::size_t{1});
        COMPARE_WITHIN(traceContour(saddle, 2).area(), 1 - 0.2 * 0.2, 1e-12);
    }

    void clause_5_fourCrossingsOnTheWayTakeTheLeastTurn() {
        // The line enters the upper square from below at (1, 1.5), heading north-west or north-east.
        const auto endOfLine = [](float left, float right) {
            const Contour contour = traceContour(gridOf({{-1, 1}, {1, -1}, {left, right}}), 0);
            const Line &line = contour.lines.at(0);
            return line.front().y > line.back().y ? line.front() : line.back();
        };
        QCOMPARE(endOfLine(9, -1).x, 0.5);
        QCOMPARE(endOfLine(1, -9).x, 1.5);
    }

    void clause_5_islandInAHoleIsItsOwnPolygon() {
        Grid rings({0, 0, 41, 41}, 1);
        for (int row = 0; row < 41; ++row)
            for (int column = 0; column < 41; ++column)
                rings.at(column, row) =
                    static_cast<float>(std::max(std::abs(row - 20), std::abs(column - 20)) / 4 % 2 == 0 &&
                                       row % 40 != 0 && column % 40 != 0);
        const Contour contour = traceContour(rings, 0.5);
        QCOMPARE(contour.polygons.size(), std::size_t{3});
        QCOMPARE(contour.area(), 39 * 39 - 31 * 31 + 23 * 23 - 15 * 15 + 7 * 7 - 0.5);
    }

    void clause_2_7_surchargeAppliesFrom1e5Up() {
        const Grid plain = gridOf({{0, 0, 0}, {0, 2e-5F, 0}, {0, 0, 0}});
        const Grid surcharged = gridOf({{0, 0, 0}, {0, 4e-5F, 0}, {0, 0, 0}});
        const std::vector<Contour> contours = traceContours(plain, &surcharged, {1e-5, 1e-6});
        QVERIFY(contours[0].allowance == Allowance::Surcharge && contours[1].allowance == Allowance::None);
        COMPARE_RELATIVE(contours[0].area(), 2 * 0.75 * 0.75, 1e-6);
        COMPARE_RELATIVE(contours[1].area(), 2 * 0.95 * 0.95, 1e-6);
    }
};

REGISTER_TEST(ContourTest);

} // namespace airportrisk::test

#include "contour_test.moc"
