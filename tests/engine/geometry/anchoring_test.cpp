#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class AnchoringTest : public QObject {
    Q_OBJECT

    Anchor mAnchor{{0, 0}, {1, 0}};

private slots:
    void clause_3_4_2_routeAlongTheRunwayIsCutEitherWay() {
        const Path drawn = Turtle({-2000, 0}, {1, 0}).straight(3000).turn(500, 90).path;
        for (const Path &path : {drawn, reversed(drawn)}) {
            const AnchoredRoute route = anchorRoute(path, mAnchor);
            COMPARE_WITHIN(norm(route.path.front().start), 0, 1e-9);
            COMPARE_WITHIN(lengthOf(route.path), 1000 + 250 * pi, 1e-9);
            COMPARE_WITHIN(distance(route.path.back().end, {1500, 500}), 0, 1e-9);
        }
    }

    void clause_3_4_2_bestAlignedOfEquallyNearPassesWins() {
        const Path crossing = pathThrough({{0, 900}, {0, -900}, {-700, -900}, {-700, 0.8}, {4000, 0.8}});
        COMPARE_WITHIN(lengthOf(anchorRoute(crossing, mAnchor).path), 4000, 1e-9);
    }

    void clause_3_4_2_routeThatStopsShortIsJoined() {
        const AnchoredRoute route = anchorRoute(pathThrough({{9000, 50}, {1200, 50}}), mAnchor);
        QCOMPARE(route.miss, 0.0);
        COMPARE_WITHIN(lengthOf(route.path), std::hypot(1200, 50) + 7800, 1e-9);
        COMPARE_WITHIN(anchorRoute(pathThrough({{9000, 51}, {1200, 51}}), mAnchor).miss, std::hypot(1200, 51), 1e-9);
    }

    void clause_3_4_2_shortCircuitIsJoinedNotCutOnItsDownwindLeg() {
        const AnchoredRoute route = anchorRoute(pathThrough({{900, 0}, {1500, 0}, {1500, 700}, {-3000, 700}}), mAnchor);
        COMPARE_WITHIN(lengthOf(route.path), 1500 + 700 + 4500, 1e-9);
    }

    void clause_3_4_2_noiseAtTheAnchorMakesNoCorner() {
        for (const Path &drawn :
             {pathThrough({{0.003, 0.004}, {5000, 0}}), pathThrough({{-900, 0}, {0.01, 0}, {5000, 900}})}) {
            const Path path = anchorRoute(drawn, mAnchor).path;
            QCOMPARE(path.size(), std::size_t{1});
            COMPARE_WITHIN(norm(path.front().start), 0, 1e-9);
        }
        QCOMPARE(anchorRoute(pathThrough({{0.01, 20}, {5000, 20}}), mAnchor).path.size(), std::size_t{1});
        QCOMPARE(anchorRoute(Turtle({0.003, 0.004}, {1, 0}).turn(900, 50).path, mAnchor).path.size(), std::size_t{1});
    }

    void clause_3_4_2_routeForTheOtherDirectionLeavesNothing() {
        QVERIFY(anchorRoute(pathThrough({{-200, 0}, {-9000, 0}}), mAnchor).path.empty());
    }

    void clause_2_4_arcThroughThreePoints() {
        const Segment major = Segment::through({100, 0}, {-100, 0}, {0, 100});
        COMPARE_WITHIN(major.sweep, -1.5 * pi, 1e-12);
        COMPARE_WITHIN(norm(major.centre), 0, 1e-12);
        COMPARE_WITHIN(Segment::through({0, 0}, {200, 0}, {0, 0}).length(), 200 * pi, 1e-9);
        QVERIFY(!Segment::through({0, 0}, {1, 1}, {5, 5}).isArc());
    }
};

REGISTER_TEST(AnchoringTest);

} // namespace airportrisk::test

#include "anchoring_test.moc"
