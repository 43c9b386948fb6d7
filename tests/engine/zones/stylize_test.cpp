#include "engine/risk/individual_risk.h"
#include "engine/zones/runway_ends.h"
#include "engine/zones/stylize.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class StylizeTest : public QObject {
    Q_OBJECT

    static Shape rectangle(const Box &box) {
        return Shape::ofRing(
            {{box.west, box.south}, {box.east, box.south}, {box.east, box.north}, {box.west, box.north}});
    }
    static Shape strip(const Path &path, double halfWidth) {
        return Shape::ofLine(pointsAlong(path, 25)).buffered(halfWidth);
    }
    /// Makes a tail that narrows evenly from 210 m at the runway end to nothing.
    static Shape taper() { return Shape::ofRing({{2000, -105}, {7250, 0}, {2000, 105}}); }

    static StylizeRules withTails(TailRule tails) {
        StylizeRules rules;
        rules.tails = tails;
        return rules;
    }

    static Shape zoneOf(const Shape &contour, const StylizeRules &rules, const Scenario &scenario = eastWestRunway()) {
        return Shape(stylize({{1e-6, Allowance::None, {}, contour.polygons()}}, scenario, rules).at(0).zone.polygons);
    }

private slots:
    void clause_6_1_rule4TailIsCutWhereItIs60mWide() {
        // 210 m wide at the runway end and 0 at 5,250 m: 60 m at 3,750 m, and 70 m, which is 2 %, at 3,500 m.
        const Shape cut = zoneOf(taper(), {});
        COMPARE_WITHIN(cut.box().east, 2000 + 3750, 10);
        COMPARE_RELATIVE(cut.area(), (210 + 60) / 2.0 * 3750, 2e-3);
        COMPARE_WITHIN(zoneOf(taper(), withTails(TailRule::TwoPercent)).box().east, 2000 + 3500, 10);
        COMPARE_RELATIVE(zoneOf(taper(), withTails(TailRule::None)).area(), taper().area(), 1e-12);
    }

    void clause_6_1_rule4CurvedTailIsCutButANeckIsNot() {
        const Path bend = Turtle({2000, 0}, {1, 0}).straight(500).turn(1500, 150).path;
        const Shape neck = strip(bend, 20) | strip(partOf(bend, 0, 300), 80) | strip(partOf(bend, 2000, 2200), 50);
        const Shape zone = zoneOf(neck, {});
        const auto holds = [&](double along) {
            return zone.intersects(Shape::ofPoints({partOf(bend, 0, along).back().end}));
        };
        QVERIFY(holds(1000) && holds(2200) && !holds(2300) && !holds(4000));
    }

    void clause_6_1_rule4TailThatIsNarrowAtTheRunwayEndIsCutThere() {
        const Shape onRunway = rectangle({1500, -20, 2000, 20});
        const Shape tail = rectangle({2000, -20, 2600, 20});
        const Shape atThreshold = rectangle({1300, -100, 1500, 100});
        COMPARE_WITHIN(zoneOf(atThreshold | onRunway | tail, {}).box().east, 2000, 0.01);
        COMPARE_WITHIN(zoneOf(onRunway | tail, {}).area(), onRunway.area(), 0.1);
        QVERIFY(zoneOf(rectangle({2010, -20, 2600, 20}), {}).isEmpty());
    }

    void clause_6_1_rule4TipIsCutByItsWidthAlone() {
        // A wedge of 200 m by 200 m has its last circle of 60 m at 133 m, which touches its sides at 146 m.
        const Shape zone = zoneOf(Shape::ofRing({{2000, -100}, {2200, 0}, {2000, 100}}), {});
        COMPARE_WITHIN(zone.box().east, 2000 + 146, 10);
    }

    void clause_6_1_rule4SpurOnANeckIsCutAndTheNeckIsNot() {
        const Shape neck = rectangle({2000, -20, 3000, 20});
        const Shape wing = rectangle({2000, 20, 2020, 400});
        const Shape zone = zoneOf(neck | wing | rectangle({3000, -100, 3300, 100}), {});
        COMPARE_WITHIN((neck - zone).area(), 0, 0.1);
        QVERIFY(!zone.intersects(rectangle({2000, 60, 2020, 400})));
    }

    void clause_6_1_rule5DropsOnlyNarrowIslandsInLine() {
        const Shape body = rectangle({2000, -100, 3000, 100});
        const Shape kept = rectangle({5000, -31, 5400, 31}) | rectangle({4000, 900, 4400, 930});
        const Shape contour = body | kept | rectangle({4000, -29, 4400, 29});
        COMPARE_RELATIVE(zoneOf(contour, {}).area(), body.area() + kept.area(), 1e-9);
        StylizeRules off;
        off.dropsIslands = false;
        COMPARE_RELATIVE(zoneOf(contour, off).area(), contour.area(), 1e-9);
    }

    void clause_6_1_rule7CutsBetweenTheFirstAndLastTurn() {
        const Path round =
            Turtle({2000, 0}, {1, 0}).straight(500).turn(500, 180).straight(3000).turn(500, 180).straight(500).path;
        const Path square = pathThrough({{2000, 0}, {3000, 0}, {3000, 1000}, {-1000, 1000}, {-1000, 0}, {0, 0}});
        for (const auto &[circuit, lastKeptY] : {std::pair(round, 500.0), std::pair(square, 60.0)}) {
            Scenario scenario = eastWestRunway();
            scenario.routes.push_back({"C", 0, Phase::Takeoff, circuit});
            StylizeRules rules;
            rules.longestToothLine = 0;
            const Shape zone = zoneOf(strip(circuit, 50), rules, scenario);
            COMPARE_WITHIN(zone.box().north, lastKeptY, 11);
            COMPARE_WITHIN(zone.box().west, -1050, 1);
            COMPARE_WITHIN(zone.box().east, 3050, 1);
            rules.vulnerableBuildings = {Shape::ofPoints({{1000, 1000}})};
            scenario.routes.push_back({"C", 1, Phase::Landing, circuit}); // whose cuts lie a little elsewhere
            const Shape kept = zoneOf(strip(circuit, 50), rules, scenario);
            COMPARE_WITHIN(kept.area(), strip(circuit, 50).area(), 1);
            QCOMPARE(kept.parts().size(), std::size_t{1});
        }
    }

    void clause_6_1_rule4bMeasuresFromTheTailsOwnEnd() {
        // Runways beside the tail and across it, each with a contour of its own; the second touches the tail.
        for (const double south : {400.0, 30.0}) {
            Scenario scenario = eastWestRunway();
            addRunway(scenario, "18", "36", {5000, south + 2000}, {5000, south});
            const Shape other = rectangle({4900, south + 2000, 5100, south + 2500});
            COMPARE_WITHIN(zoneOf(taper() | other, withTails(TailRule::TwoPercent), scenario).box().east, 2000 + 3500,
                           10);
        }
    }

    void clause_6_1_rule4WingsGoWithTheirSpecksAndAreListedApart() {
        const Shape wing = rectangle({2000, 100, 2020, 400});
        const Shape speck = rectangle({2000, -809, 2009, -800});
        const Shape elsewhere = rectangle({1000, 490, 1020, 530}); // such as a helipad that was not given
        const Shape contour =
            rectangle({2000, -100, 3000, 100}) | rectangle({3000, -10, 3500, 10}) | wing | speck | elsewhere;
        const StylizedZone zone =
            stylize({{1e-6, Allowance::None, {}, contour.polygons()}}, eastWestRunway(), {}).at(0);
        QVERIFY(!Shape(zone.zone.polygons).intersects(speck));
        COMPARE_RELATIVE((Shape(zone.zone.polygons) & elsewhere).area(), 20 * 40, 1e-9);
        QVERIFY(zoneOf(contour, withTails(TailRule::None)).intersects(speck));
        std::map<ZoneChange::Rule, Point> removed;
        for (const ZoneChange &change : zone.changes)
            if (change.kind == ZoneChange::Removed)
                removed[change.rule] = change.piece.box().centre();
        QCOMPARE(removed.size(), std::size_t{2});
        COMPARE_WITHIN(distance(removed[ZoneChange::Tail], {3250, 0}), 0, 5);
        COMPARE_WITHIN(distance(removed[ZoneChange::Wing], {2010, 250}), 0, 20); // with the corner that no circle fills
    }

    void clause_6_1_rule7CircuitIsARouteThatComesBack() {
        const auto turningBack = [](double downwind) {
            return Turtle({2000, 0}, {1, 0}).straight(500).turn(500, 180).straight(downwind).path;
        };
        const Route landing{"L", 0, Phase::Landing,
                            Turtle({0, 0}, {-1, 0}).straight(500).turn(500, -180).straight(4000).path};
        const auto isCircuitAmong = [](const std::vector<Route> &routes) {
            Scenario scenario = eastWestRunway();
            scenario.routes = routes;
            return isCircuit(routes.front(), scenario);
        };
        for (const double downwind : {9000.0, 10440.0, 10460.0, 25000.0}) { // the middle two end either side of 10 km
            const Route departure{"D", 0, Phase::Takeoff, turningBack(downwind)};
            QVERIFY(!isCircuitAmong({departure}) && !isCircuitAmong({departure, landing}));
            QVERIFY(isCircuitAmong({{"D", 0, Phase::Takeoff, departure.path, true}}));
        }
        const Route half{"C", 0, Phase::Takeoff, turningBack(4000)};
        QVERIFY(isCircuitAmong({half, landing}) && isCircuitAmong({landing, half}) && !isCircuitAmong({half}));
        QVERIFY(!isCircuitAmong({{"C", 0, Phase::Takeoff, half.path, false}, landing}));
    }

    void clause_6_1_rule7TellsOfACircuitThatMergesWithOtherRisk() {
        Scenario scenario = eastWestRunway();
        const Path circuit = pathThrough({{2000, 0}, {3000, 0}, {3000, 1000}, {-1000, 1000}, {-1000, 0}, {0, 0}});
        scenario.routes.push_back({"C", 0, Phase::Takeoff, circuit});
        const auto uncutWith = [&](const Shape &other) {
            return stylize({{1e-6, Allowance::None, {}, (strip(circuit, 50) | other).polygons()}}, scenario, {})
                .at(0)
                .uncutCircuits;
        };
        QVERIFY(uncutWith({}).empty() || uncutWith({}).at(0) < 150); // the corners of the first and the last turn stay
        // The merger stays with 100 m on either side.
        COMPARE_WITHIN(uncutWith(rectangle({500, 900, 1500, 2000})).at(0), 1000 + 2 * 100 + 2 * 50, 30);
    }

    void clause_6_1_rule7LeavesALegThatAnotherRouteFollows() {
        Scenario scenario = eastWestRunway();
        const Path circuit = pathThrough({{2000, 0}, {3000, 0}, {3000, 1000}, {-1000, 1000}, {-1000, 0}, {0, 0}});
        scenario.routes = {{"C", 0, Phase::Takeoff, circuit},
                           {"D", 0, Phase::Takeoff, pathThrough({{2000, 0}, {3000, 0}, {3000, 1000}, {-20000, 1000}})}};
        COMPARE_WITHIN(zoneOf(strip(circuit, 50), {}, scenario).box().north, 1050, 1);
        scenario.routes[1].path = pathThrough({{2000, 0}, {2300, 0}, {2300, 20000}});
        QVERIFY(zoneOf(strip(circuit, 50), {}, scenario).box().north < 200);
    }

    void clause_6_1_rule8SawTeethBecomeAStraightLine() {
        Line ring{{2000, -100}, {3000, -100}};
        for (int tooth = 0; tooth <= 40; ++tooth)
            ring.push_back({3000.0 - 25 * tooth, tooth % 2 == 0 ? 100.0 : 80.0});
        COMPARE_RELATIVE(zoneOf(Shape::ofRing(ring), {}).area(), 1000 * 200, 1e-9);
    }

    void clause_6_1_rule6ExtendsToBoundariesWithinReach() {
        const Shape body = rectangle({2000, -100, 3000, 100});
        StylizeRules rules;
        rules.boundaries.parcels = {rectangle({2100, 50, 2200, 140}), rectangle({2300, 50, 2400, 160}),
                                    rectangle({2500, 100, 2600, 120})};
        COMPARE_RELATIVE(zoneOf(body, rules).area(), body.area() + 100 * 40, 1e-9);
        rules.boundaries = {{}, {{{1000, -130}, {4000, -130}}, {{1000, 170}, {4000, 170}}}};
        const Shape zone = zoneOf(body, rules);
        COMPARE_WITHIN(zone.box().south, -130, 0.1);
        COMPARE_WITHIN(zone.box().north, 100, 0.1);
        COMPARE_WITHIN(zone.area() - body.area(), 1000 * 30, 1000);
    }

    void clause_6_1_rule6KeepsABuildingThatThe60mCutKeeps() {
        StylizeRules rules = withTails(TailRule::TwoPercent);
        rules.vulnerableBuildings = {Shape::ofPoints({{6500, 0}})};
        COMPARE_WITHIN(zoneOf(taper(), rules).box().east, 5500, 10);
        rules.vulnerableBuildings.push_back(Shape::ofPoints({{5600, 10}}));
        COMPARE_WITHIN(zoneOf(taper(), rules).box().east, 5750, 10);
    }

    void clause_6_1_rule9ZonesCoverTheContourButForRecordedCutsAndNest() {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            const Scenario scenario = withAnchoredRoutes(randomAirport(seed));
            const std::vector<Contour> contours = individualRisk(scenario, {1e-5, 1e-6}).contours;
            Dice dice(seed);
            StylizeRules rules = withTails(static_cast<TailRule>(seed % 2));
            for (int parcel = 0; parcel < 300; ++parcel) {
                const Point at{dice.between(-2500, 2500), dice.between(-2500, 2500)};
                rules.boundaries.parcels.push_back(rectangle({at.x, at.y, at.x + 70, at.y + 40}));
                rules.vulnerableBuildings.push_back(Shape::ofPoints({at}));
            }
            const std::vector<StylizedZone> zones = stylize(contours, scenario, rules);
            for (std::size_t index = 0; index < 2; ++index) {
                const Shape zone(zones[index].zone.polygons);
                QVERIFY(zone.isValid());
                Shape unexplained = Shape(contours[index].polygons) - zone;
                double area = contours[index].area();
                for (const ZoneChange &change : zones[index].changes) {
                    if (change.kind == ZoneChange::Added) {
                        area += change.piece.area();
                    } else if (change.kind == ZoneChange::Removed) {
                        area -= change.piece.area();
                        unexplained = unexplained - change.piece;
                    }
                }
                COMPARE_WITHIN(unexplained.area(), 0, 0.01);
                COMPARE_WITHIN(zone.area(), area, 0.01);
            }
            COMPARE_WITHIN((Shape(zones[0].zone.polygons) - Shape(zones[1].zone.polygons)).area(), 0, 0.01);
        }
    }

    void runwayEndsShareTheAreaWithoutOverlap() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 20000);
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.2", 50000, 3000);
        const IndividualRisk risk = individualRisk(scenario, {1e-6});
        const Shape contour(risk.contours[0].polygons);
        const std::vector<EndShare> shares =
            EndOwnership(scenario, riskModelOf(scenario), risk.grids.risk.window).split(risk.contours[0].polygons);
        COMPARE_RELATIVE(shares[0].area, (contour & rectangle({-1e5, -1e5, 1000, 1e5})).area(), 1e-9);
        COMPARE_RELATIVE(shares[0].area + shares[1].area, contour.area(), 1e-9);
        COMPARE_WITHIN(shares[1].reach, contour.box().east - 2000, 1);
    }
};

REGISTER_TEST(StylizeTest);

} // namespace airportrisk::test

#include "stylize_test.moc"
