#include "engine/risk/individual_risk.h"
#include "engine/zones/zone_audit.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ZoneAuditTest : public QObject {
    Q_OBJECT

    static Shape rectangle(const Box &box) {
        return Shape::ofRing(
            {{box.west, box.south}, {box.east, box.south}, {box.east, box.north}, {box.west, box.north}});
    }
    static Contour at(double level, const Shape &shape) { return {level, Allowance::None, {}, shape.polygons()}; }
    /// Makes a tail of 210 m at the runway end. It is 70 m wide, which is 2 %, at x = 5500, and 60 m at x = 5750.
    static Shape taper() { return Shape::ofRing({{2000, -105}, {7250, 0}, {2000, 105}}); }
    static Shape taperUpTo(double east) { return taper() & rectangle({0, -500, east, 500}); }

    static AuditedZone audit(const Shape &contour, const Shape &zone, const std::vector<Shape> &buildings = {},
                             const Scenario &scenario = eastWestRunway()) {
        return auditZones({at(1e-6, contour)}, {at(1e-6, zone)}, scenario, buildings).at(0);
    }
    /// Returns the numbers of the rules that are broken, a digit for each piece.
    static QString rulesOf(const AuditedZone &zone) {
        QString rules;
        for (const Breach &breach : zone.breaches)
            rules += QString::number(breach.rule);
        return rules;
    }
    static double areaChanged(const StylizedZone &zone, ZoneChange::Kind kind) {
        double area = 0;
        for (const ZoneChange &change : zone.changes)
            area += change.kind == kind ? change.piece.area() : 0;
        return area;
    }

private slots:
    void clause_6_1_rule4AllowsAnyCutFromEitherWidthOn() {
        for (const double east : {5497.0, 5500.0, 5620.0, 5750.0, 6800.0}) {
            const AuditedZone found = audit(taper(), taperUpTo(east));
            QCOMPARE(rulesOf(found), "");
            COMPARE_WITHIN(areaChanged(found.stylized, ZoneChange::Removed), 0.02 * std::pow(7250 - east, 2), 1);
        }
        const AuditedZone early = audit(taper(), taperUpTo(5400));
        QCOMPARE(rulesOf(early), "4");
        COMPARE_WITHIN(early.breaches[0].piece.area(), 100 * 72, 10 * 70); // the cut is placed to within 10 m
        COMPARE_WITHIN(early.breaches[0].piece.area() + areaChanged(early.stylized, ZoneChange::Removed),
                       0.02 * 1850 * 1850, 1);
        QCOMPARE(rulesOf(audit(taper(), taperUpTo(5485))), "4");
    }

    void clause_6_1_rule5AllowsOnlyNarrowIslandsToGo() {
        const Shape body = rectangle({2000, -100, 3000, 100});
        QCOMPARE(rulesOf(audit(body | rectangle({4000, -29, 4400, 29}), body)), "");
        const AuditedZone wide = audit(body | rectangle({4000, -40, 4400, 40}), body);
        QCOMPARE(rulesOf(wide), "5");
        COMPARE_WITHIN(wide.breaches[0].piece.area(), 400 * 80, 1);
    }

    void clause_6_1_rule6ForbidsLosingWhatThe60mCutKeeps() {
        QCOMPARE(rulesOf(audit(taper(), taperUpTo(5520), {Shape::ofPoints({{6500, 0}})})), "");
        const std::vector<Shape> house{Shape::ofPoints({{5600, 0}})};
        QCOMPARE(rulesOf(audit(taper(), taperUpTo(5620), house)), "");
        const AuditedZone lost = audit(taper(), taperUpTo(5520), house);
        QCOMPARE(rulesOf(lost), "6");
        COMPARE_WITHIN(areaChanged(lost.stylized, ZoneChange::Removed), 0.02 * 1500 * 1500, 10 * 60);
    }

    void clause_6_1_rule7AllowsACutAfterTheFirstTurn() {
        // The first turn ends, and the last begins, at y = 500.
        const Path round =
            Turtle({2000, 0}, {1, 0}).straight(500).turn(500, 180).straight(3000).turn(500, 180).straight(500).path;
        Scenario scenario = eastWestRunway();
        scenario.routes.push_back({"C", 0, Phase::Takeoff, round});
        const Shape contour = Shape::ofLine(pointsAlong(round, 25)).buffered(50);
        const auto cutAt = [&](double north) {
            return rulesOf(audit(contour, contour & rectangle({-5000, -500, 5000, north}), {}, scenario));
        };
        QCOMPARE(cutAt(500), "");
        QCOMPARE(cutAt(700), "");
        QCOMPARE(cutAt(400), "77");
    }

    void clause_6_1_rule9ShowsAHouseButNoSliver() {
        const Shape body = rectangle({2000, -100, 3000, 100});
        const AuditedZone bitten = audit(body, body - rectangle({2500, 94, 2508, 100}));
        QCOMPARE(rulesOf(bitten), "9");
        COMPARE_WITHIN(bitten.breaches[0].piece.area(), 8 * 6, 1e-6);
        QVERIFY(bitten.stylized.changes.empty());
        const AuditedZone rounded = audit(body, rectangle({2000, -100, 3000, 99.5}));
        QCOMPARE(rulesOf(rounded), "");
        COMPARE_WITHIN(rounded.sliverArea, 500, 1e-6);
        const AuditedZone larger = audit(body, rectangle({2000, -100, 3000, 230}));
        QCOMPARE(rulesOf(larger), "");
        COMPARE_WITHIN(areaChanged(larger.stylized, ZoneChange::Added), 1000 * 130, 1e-3);
        COMPARE_WITHIN(larger.farAdditions.area(), 1000 * 30, 1e-3);
    }

    void clause_6_1_rule1AllowsRingsButNoZoneThatSticksOutOrIsMissing() {
        const Shape inner = rectangle({2000, -50, 2400, 50});
        const Shape outer = rectangle({2000, -100, 3000, 100});
        const auto found = [&](const Shape &demolition, const Shape &restriction) {
            return auditZones({at(1e-5, inner), at(1e-6, outer)}, {at(1e-5, demolition), at(1e-6, restriction)},
                              eastWestRunway(), {});
        };
        const AuditedZone ring = found(inner, outer - inner).at(1);
        QCOMPARE(rulesOf(ring), "");
        COMPARE_WITHIN(ring.stylized.zone.area(), outer.area(), 1e-6);
        const AuditedZone around = found(rectangle({1980, -50, 2400, 50}), outer).at(1);
        QCOMPARE(rulesOf(around), "1");
        COMPARE_WITHIN(around.breaches[0].piece.area(), 20 * 100, 1e-6);
        QCOMPARE(rulesOf(found({}, outer).at(0)), "1");
        QCOMPARE(rulesOf(found(inner, {}).at(1)), "1");
    }

    void clause_6_1_stylisedZonesOfRandomAirportsAreValidUntilBitten() {
        const int seeds = std::max(2, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        int bites = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            const Scenario scenario = withAnchoredRoutes(randomAirport(seed));
            const std::vector<Contour> contours = individualRisk(scenario, {1e-5, 1e-6}).contours;
            Dice dice(seed);
            StylizeRules rules;
            rules.tails = static_cast<TailRule>(seed % 2);
            for (int parcel = 0; parcel < 300; ++parcel) {
                const Point corner{dice.between(-2500, 2500), dice.between(-2500, 2500)};
                rules.boundaries.parcels.push_back(rectangle({corner.x, corner.y, corner.x + 70, corner.y + 40}));
                rules.vulnerableBuildings.push_back(Shape::ofPoints({corner}));
            }
            const std::vector<StylizedZone> zones = stylize(contours, scenario, rules);
            const std::vector<AuditedZone> found =
                auditZones(contours, {zones[0].zone, zones[1].zone}, scenario, rules.vulnerableBuildings);
            for (std::size_t index = 0; index < 2; ++index) {
                QVERIFY2(found[index].breaches.empty(),
                         qPrintable(QString::number(seed) + ' ' + rulesOf(found[index])));
                QVERIFY(found[index].farAdditions.isEmpty());
                for (const ZoneChange::Kind kind : {ZoneChange::Removed, ZoneChange::Added})
                    COMPARE_WITHIN(areaChanged(found[index].stylized, kind), areaChanged(zones[index], kind), 10);
            }

            // The bite is taken where the contour is at least 120 m wide, near a runway end.
            const Shape zone(zones[1].zone.polygons);
            const Shape nearEnd = Shape::ofPoints({scenario.places[0].nearEnd}).buffered(500);
            const Shape wide = (Shape(contours[1].polygons) & zone).buffered(-60) & nearEnd;
            if (wide.isEmpty())
                continue;
            const Point spot = wide.polygons()[0][0][0];
            const AuditedZone bitten = audit(Shape(contours[1].polygons),
                                             zone - rectangle({spot.x, spot.y, spot.x + 10, spot.y + 8}), {}, scenario);
            QCOMPARE(rulesOf(bitten), "9");
            COMPARE_WITHIN(bitten.breaches[0].piece.area(), 80, 0.01);
            ++bites;
        }
        QVERIFY(bites > 0);
    }
};

REGISTER_TEST(ZoneAuditTest);

} // namespace airportrisk::test

#include "zone_audit_test.moc"
