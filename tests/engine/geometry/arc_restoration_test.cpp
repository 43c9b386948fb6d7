#include "engine/geometry/arc_restoration.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ArcRestorationTest : public QObject {
    Q_OBJECT

    /// Cuts the arcs of a path into chords, and rounds the vertices to multiples of `rounding` metres.
    static std::vector<Point> chorded(const Path &path, double degreesPerChord, double rounding) {
        std::vector<Point> points;
        for (const Segment &segment : path)
            for (const Point point : pointsAlong(
                     {segment}, segment.isArc() ? segment.radius() * degreesPerChord * degree * (1 + 1e-9) : 1e9))
                points.push_back(rounding * Point{std::round(point.x / rounding), std::round(point.y / rounding)});
        return points;
    }

    static int arcsIn(const Path &path) {
        return static_cast<int>(
            std::count_if(path.begin(), path.end(), [](const Segment &segment) { return segment.isArc(); }));
    }

private slots:
    void chordsBecomeArcsAgain_data() {
        QTest::addColumn<double>("degreesPerChord");
        QTest::addColumn<double>("rounding");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("CAD, 15 degrees") << 15.0 << 1e-9 << 1e-3;
        QTest::newRow("GDAL, 4 degrees, centimetres") << 4.0 << 0.01 << 0.05;
        QTest::newRow("QGIS, 1 degree, millimetres") << 1.0 << 0.001 << 0.1;
        QTest::newRow("0.1 degree, centimetres") << 0.1 << 0.01 << 0.2;
        QTest::newRow("10 degrees, whole metres") << 10.0 << 1.0 << 4.0;
    }
    void chordsBecomeArcsAgain() {
        QFETCH(double, degreesPerChord);
        QFETCH(double, rounding);
        QFETCH(double, tolerance);
        Dice dice(11);
        for (int trial = 0; trial < 50; ++trial) {
            const auto angle = [&dice] { return dice.between(46, 270); };
            const double side = dice.sign();
            Turtle turtle({155000, 463000}, fromBearing(dice.between(0, 360)));
            turtle.straight(dice.between(2500, 4000)).turn(1500, side * angle());
            turtle.turn(2500, -side * angle()).straight(5000).corner(60).straight(3000);
            const Path restored = restoreArcs(chorded(turtle.path, degreesPerChord, rounding)).path;
            QCOMPARE(arcsIn(restored), 2);
            QVERIFY(restored.size() <= 6 && !hasChordedTurn(restored));
            for (const Point point : pointsAlong(turtle.path, 100)) {
                double gap = infinity;
                for (const Segment &segment : restored)
                    gap = std::min(gap, distance(point, segment.pointAt(segment.nearestTo(point))));
                COMPARE_WITHIN(gap, 0, tolerance);
            }
        }
    }

    void realCornersStay() {
        for (const double angle : {10.0, 15.0, 30.0, 45.0, 90.0}) {
            Turtle turtle({0, 0}, {1, 0});
            for (int leg = 0; leg < 4; ++leg)
                turtle.straight(2000).corner(angle);
            const Path restored = restoreArcs(chorded(turtle.path, 1, 0.01)).path;
            QCOMPARE(arcsIn(restored), 0);
            QCOMPARE(restored.size(), std::size_t{4});
        }
    }

    void equalStraightLegsStayWhereTheyAre() {
        // An arc would leave each leg by its length times the angle over 8, which is 3 m or more.
        for (const auto &[length, angle, legs] :
             {std::tuple{3000.0, 5.9, 4}, {3000.0, 0.5, 4}, {1000.0, 3.0, 8}, {2000.0, 15.0, 7}, {600.0, 5.0, 3}}) {
            Turtle turtle({0, 0}, {1, 0});
            for (int leg = 0; leg < legs; ++leg)
                turtle.straight(length).corner(angle);
            for (const double spacing : {1e9, 250.0, 40.0}) {
                const RestoredLine restored = restoreArcs(pointsAlong(turtle.path, spacing));
                QCOMPARE(arcsIn(restored.path), 0);
                QCOMPARE(restored.path.size(), turtle.path.size());
            }
        }
    }

    void usualTurnsAreRestoredAndTellHowFarTheyMove() {
        for (const double radius : {300.0, 1500.0, 5000.0}) {
            for (const double angle : {1.0, 5.0, 10.0}) {
                const Path drawn = Turtle({0, 0}, {1, 0}).straight(3000).turn(radius, 90).straight(4000).path;
                const RestoredLine restored = restoreArcs(chorded(drawn, angle, 1e-6));
                QCOMPARE(restored.path.size(), std::size_t{3});
                COMPARE_RELATIVE(restored.bulge, radius * (1 - std::cos(angle * degree / 2)), 0.01);
            }
        }
    }

    void verticesOnAStraightDoNotMoveTheTurnBesideIt() {
        const Path drawn = Turtle({0, 0}, {1, 0}).straight(900).turn(3000, 60).straight(900).path;
        std::vector<Point> points = chorded(drawn, 5, 1e-6);
        points.insert(points.end() - 1, drawn.back().pointAt(60));
        const Path restored = restoreArcs(points).path;
        QCOMPARE(restored.size(), std::size_t{3});
        COMPARE_WITHIN(restored.back().length(), 900, 1e-3);
    }

    void aVertexJustPastACornerDoesNotMoveIt() {
        const Path restored = restoreArcs({{0, 0}, {600, 0}, {600, 0.018}, {600, 700}}).path;
        QCOMPARE(restored.size(), std::size_t{2});
        COMPARE_WITHIN(distance(restored.front().end, {600, 0}), 0, 1e-9);
    }

    void shortTurnNeedsTangentsOnBothSides() {
        QCOMPARE(
            arcsIn(restoreArcs(chorded(Turtle({0, 0}, {1, 0}).straight(900).turn(2000, 8).straight(900).path, 4, 0.01))
                       .path),
            1);
        QCOMPARE(arcsIn(restoreArcs(chorded(Turtle({0, 0}, {1, 0})
                                                .straight(900)
                                                .corner(4)
                                                .straight(140)
                                                .corner(4)
                                                .straight(140)
                                                .corner(4)
                                                .straight(900)
                                                .path,
                                            4, 0.01))
                            .path),
                 0);
    }

    void verticesAlongChordsAndFullCirclesAreUndone() {
        const Path drawn = Turtle({0, 0}, {1, 0}).straight(900).turn(1000, 360).straight(900).path;
        const Path restored = restoreArcs(pointsAlong(pathThrough(chorded(drawn, 5, 1e-9)), 10)).path;
        COMPARE_WITHIN(lengthOf(restored), 1800 + 2000 * pi, 1e-3);
        QCOMPARE(restored.size() - arcsIn(restored), std::size_t{2});
    }

    void freehandTurnIsKeptAndNoticed() {
        Dice dice(2);
        Turtle turtle({0, 0}, {1, 0});
        for (int leg = 0; leg < 9; ++leg)
            turtle.straight(dice.between(150, 600)).corner(dice.between(5, 20));
        const Path restored = restoreArcs(chorded(turtle.path, 1, 0.01)).path;
        QCOMPARE(arcsIn(restored), 0);
        QVERIFY(hasChordedTurn(restored));
    }
};

REGISTER_TEST(ArcRestorationTest);

} // namespace airportrisk::test

#include "arc_restoration_test.moc"
