#include "engine/geometry/arc_restoration.h"
#include "engine/geometry/scatter.h"
#include "engine/geometry/smoothing.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class SmoothingTest : public QObject {
    Q_OBJECT

    static constexpr Point anchor{2003.1, 611.7};

    static Path withTurns() {
        return Turtle(anchor, unit(anchor))
            .straight(700)
            .turn(900, 90)
            .straight(4000)
            .turn(2000, -120)
            .straight(9000)
            .path;
    }
    static Path withCorners() {
        return Turtle(anchor, unit(anchor))
            .straight(900)
            .corner(90)
            .straight(1500)
            .corner(20)
            .straight(3000)
            .turn(500, 180)
            .straight(6000)
            .path;
    }

    /// Returns the area of the 1e-6 contour when all take-offs follow this route.
    static double areaWith(const Path &route, double tolerance = 0) {
        Scenario scenario = eastWestRunway();
        scenario.places[0].farEnd = scenario.places[1].nearEnd = anchor;
        scenario.routes.push_back(
            {"R", 0, Phase::Takeoff, anchorRoute(route, scenario.anchorOf(0, Phase::Takeoff), tolerance).path});
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 100000).route = 0;
        addTraffic(scenario, 0, Phase::Takeoff, "Cargo", 200000, 5000).route = 0;
        return individualRisk(scenario, {1e-6}, {}, 25, {}, Checks::StudyArea).contours[0].area();
    }

private slots:
    void jitterChangesNoArea_data() {
        QTest::addColumn<int>("vertices");
        QTest::addColumn<double>("jitter");
        for (const auto &[vertices, jitter] : {std::pair(2000, 0.3), std::pair(20000, 0.3), std::pair(100000, 0.3),
                                               std::pair(2000, 0.04), std::pair(500, 1.0)})
            QTest::addRow("%d vertices, %g m", vertices, jitter) << vertices << jitter;
    }
    void jitterChangesNoArea() {
        QFETCH(int, vertices);
        QFETCH(double, jitter);
        const int seeds =
            qEnvironmentVariableIsSet("AIRPORTRISK_SEEDS") ? qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS") : 1;
        for (const Path &clean : {withTurns(), withCorners()}) {
            const double area = areaWith(clean);
            for (int seed = 1; seed <= seeds; ++seed) {
                const std::vector<Point> points = jittered(clean, vertices, jitter, seed);
                const SmoothedLine line = smoothedLine(points);
                QVERIFY2(line.path.size() <= 2 * clean.size(), qPrintable(QString::number(line.path.size())));
                COMPARE_RELATIVE(line.jitter, jitter, 0.3);
                COMPARE_RELATIVE(areaWith(line.path, line.tolerance), area, 0.01);
                double farthest = 0;
                for (const Point point : points) {
                    double nearest = infinity;
                    for (const Segment &segment : line.path)
                        nearest = std::min(nearest, segment.distanceTo(point));
                    farthest = std::max(farthest, nearest);
                }
                COMPARE_WITHIN(line.moved, farthest, 1e-6);
                QVERIFY(farthest < 8 * jitter);
            }
        }
    }

    void otherNoiseChangesNoArea_data() {
        QTest::addColumn<QString>("kind");
        for (const char *kind : {"drift", "noisier stretch", "short burst", "spikes", "whole metres", "wide"})
            QTest::newRow(kind) << kind;
    }
    void otherNoiseChangesNoArea() {
        QFETCH(const QString, kind);
        for (const Path &clean : {withTurns(), withCorners()}) {
            Dice dice(3);
            std::vector<Point> points = pointsAlong(clean, kind == "wide" ? 30 : 4);
            std::array<Point, 2> drift{};
            for (std::size_t index = 0; index < points.size(); ++index) {
                const Point noise{dice.normal(), dice.normal()};
                drift = {0.8 * drift[0] + 0.2 * noise, 0.8 * drift[1] + 0.2 * drift[0]};
                Point &point = points[index];
                if (kind == "drift")
                    point = point + 4 * drift[1];
                else if (kind == "noisier stretch")
                    point = point + (index > 70 && index < 170 ? 1.5 : 0.05) * noise;
                else if (kind == "short burst")
                    point = point + (index > 30 && index < 50 ? 1 : 0) * noise;
                else if (kind == "spikes")
                    point = point + (index % 97 == 50 ? 15 : 0.1) * noise;
                else if (kind == "wide")
                    point = point + 4 * noise;
                else
                    point = {std::round(point.x), std::round(point.y)};
            }
            QVERIFY(wigglesOf(restoreArcs(points).path).turning > 0);
            const SmoothedLine line = smoothedLine(points);
            QCOMPARE(wigglesOf(line.path).turning, 0.0);
            COMPARE_RELATIVE(areaWith(line.path, line.tolerance), areaWith(clean), 0.01);
        }
    }

    void aSmoothedEndNearTheAnchorMakesNoCorner() {
        const Path ahead{Segment::straight({1.2, 0.2}, {5000, 0})};
        QCOMPARE(anchorRoute(ahead, {{0, 0}, {1, 0}}).path.size(), std::size_t{2});
        QCOMPARE(anchorRoute(ahead, {{0, 0}, {1, 0}}, 6).path.size(), std::size_t{1});
    }

    void aTrueCornerStays() {
        const Path path = smoothedLine(jittered(withCorners(), 2000, 0.3, 7)).path;
        for (const std::size_t corner : {0, 1}) {
            COMPARE_WITHIN(distance(path[corner].end, withCorners()[corner].end), 0, 0.5);
            COMPARE_WITHIN(angleBetween(path[corner].endHeading(), path[corner + 1].startHeading()) / degree,
                           corner == 0 ? 90 : 20, 0.1);
        }
    }

    void cleanLinesStayAsTheyAre() {
        Dice dice(1);
        Turtle zigzag({0, 0}, {1, 0});
        for (int leg = 0; leg < 60; ++leg)
            zigzag.straight(dice.between(100, 400)).corner(dice.between(-60, 60));
        std::vector<Point> rounded = pointsAlong(withTurns(), 10);
        for (Point &point : rounded)
            point = {std::round(100 * point.x) / 100, std::round(100 * point.y) / 100};
        for (const std::vector<Point> &points :
             {pointsAlong(withCorners(), 7), pointsAlong(zigzag.path, 1000), rounded}) {
            const SmoothedLine line = smoothedLine(points);
            QCOMPARE(line.vertices, std::size_t{0});
            QCOMPARE(lengthOf(line.path), lengthOf(restoreArcs(points).path));
        }
    }

    void randomDesignedLinesStayAsTheyAre() {
        for (unsigned seed = 1; seed <= 300; ++seed) {
            Dice dice(seed);
            Turtle line({155000, 463000}, {1, 0});
            for (int leg = 0; leg < 8; ++leg) {
                line.straight(dice.between(80, 900));
                const double angle = (dice.below(2) == 0 ? 1 : -1) * 2 * std::pow(60, dice.unit());
                if (dice.below(2) == 0)
                    line.corner(angle);
                else
                    line.turn(dice.between(150, 3000), angle);
            }
            const std::vector<Point> points = pointsAlong(line.path, 2 * std::pow(75, dice.unit()));
            QVERIFY2(smoothedLine(points).vertices == 0, qPrintable(QString::number(seed)));
        }
    }

    void onlyTheStretchThatScattersIsTouched() {
        std::vector<Point> points = jittered(withTurns(), 2000, 0.3, 2);
        const Point end = withTurns().back().end;
        points.insert(points.end(), {end + Point{3000, 0}, end + Point{3000, 2000}});
        const Path path = smoothedLine(points).path;
        COMPARE_WITHIN(distance(path.back().start, end + Point{3000, 0}), 0, 1e-6);
        for (std::size_t index = 1; index < path.size(); ++index)
            COMPARE_WITHIN(distance(path[index - 1].end, path[index].start), 0, 1e-6);
        QVERIFY(path.size() < 12);
    }
};

REGISTER_TEST(SmoothingTest);

} // namespace airportrisk::test

#include "smoothing_test.moc"
