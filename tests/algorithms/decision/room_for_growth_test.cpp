#include "algorithms/decision/zone_growth.h"
#include "algorithms/scenario/names.h"
#include "engine/model/parameter_file.h"
#include "engine/risk/individual_risk.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Holds each factor against full runs of the other algorithms, at that factor and at 0.1 % more.
class RoomForGrowthTest : public QObject {
    Q_OBJECT

    /// The small airport, with a factor on its day and one on its night.
    static QVariantMap airportAt(const Workspace &work, double day, double night) {
        const auto movements = [](double count) { return QString::number(count, 'g', 12); };
        const QString rows = QStringLiteral("runway,phase,route,category,mtow_kg,period,movements,operator\n"
                                            "09,takeoff,EAST,Pax Gen.3,70000,day,%1,Blue\n"
                                            "09,landing,,Pax Gen.3,70000,day,%1,Blue\n"
                                            "09,landing,,Pax Gen.3,70000,night,%2,Red\n"
                                            "27,landing,,Business Jet,9000,night,%3,Red\n")
                                 .arg(movements(6000 * day), movements(1000 * night), movements(400 * night));
        return work.smallAirport({{"TRAFFIC", work.write("growing.csv", rows.toUtf8())}});
    }

    /// Returns ZONE and CUTS of a decree for so many times the traffic.
    static QVariantMap decreeFor(const Workspace &work, double factor) {
        const QVariantMap airport = airportAt(work, factor, factor) + QVariantMap{{"CONTOURS", work.path("c.gpkg")}};
        work.run("individualrisk", airport + QVariantMap{{"LEVELS", "1e-5,1e-6"}});
        const Outcome zones = work.run("stylizecontours", airport + QVariantMap{{"OUTPUT", work.path("z.gpkg")},
                                                                                {"CHANGES", work.path("x.gpkg")}});
        return {{"ZONE", zones.path("OUTPUT")}, {"CUTS", zones.path("CHANGES")}};
    }

    /// Two dwellings at every 100 m of the extended centre line, west of the runway.
    static QString ribbonOfHouses(const Workspace &work) {
        QString rows = "use,dwellings,WKT\n";
        for (int x = 153900; x > 140000; x -= 100)
            rows += QStringLiteral("dwelling,2,POINT(%1 463004)\n").arg(x);
        return work.layer("houses.csv", rows);
    }

    static Outcome grow(const Workspace &work, const QVariantMap &more) {
        return work.run("roomforgrowth", airportAt(work, 1, 1) + QVariantMap{{"OUTPUT", "TEMPORARY_OUTPUT"}} + more);
    }

    /// Tells by the other algorithms whether an airport fits the one limit that is given.
    static bool fits(const Workspace &work, const QVariantMap &airport, const QVariantMap &limit) {
        if (limit.contains("LIMIT"))
            return work.run("totalriskweight", airport + limit).path("VERDICT") == "within";
        const Outcome risk = work.run("individualrisk", airport + QVariantMap{{"RISK", work.path("risk.tif")},
                                                                              {"CONTOURS", work.path("now.gpkg")},
                                                                              {"LEVELS", "1e-6"}});
        if (limit.contains("ZONE"))
            return work.run("comparescenarios", limit + QVariantMap{{"RISK", risk.path("RISK")}}).path("VERDICT") ==
                   "within";
        const QgsGeometry contour = risk.rows("CONTOURS").front().geometry();
        int dwellings = 0;
        for (const Record &house : readFeatures(limit["BUILDINGS"].toString()))
            dwellings += contour.intersects(house.geometry()) ? 2 : 0;
        return dwellings <= limit["MAX_DWELLINGS"].toInt();
    }

    static void verifyExact(const Workspace &work, const QVariantMap &limit, const char *binding, bool isNightOnly) {
        const Outcome found = grow(work, limit + QVariantMap{{"GROUP", isNightOnly ? "period = 'night'" : ""}});
        const double factor = found.number("FACTOR");
        QCOMPARE(found.path("BINDING"), binding);
        QCOMPARE(found.path("VERDICT") == "within", factor >= 1);
        QCOMPARE(found.rows("OUTPUT").isEmpty(), limit.contains("LIMIT"));
        const auto fitsAt = [&](double more) {
            return fits(work, airportAt(work, isNightOnly ? 1 : more, more), limit);
        };
        QVERIFY2(fitsAt(factor), qPrintable(found.notes));
        QVERIFY2(!fitsAt(1.001 * factor), qPrintable(found.notes));
    }

private slots:
    void factorFitsAndAThousandthMoreDoesNot_data() {
        QTest::addColumn<bool>("isNightOnly");
        QTest::newRow("all traffic") << false;
        QTest::newRow("a group") << true;
    }

    void factorFitsAndAThousandthMoreDoesNot() {
        QFETCH(bool, isNightOnly);
        const Workspace work;
        for (const double decreed : {0.95, 3.0})
            verifyExact(work, decreeFor(work, decreed), "zone", isNightOnly);
        verifyExact(work, {{"LIMIT", 2}}, "trg", isNightOnly);
        verifyExact(work, {{"BUILDINGS", ribbonOfHouses(work)}, {"MAX_DWELLINGS", 81}}, "dwellings", isNightOnly);
    }

    void trafficOfTheDecreeHasAFactorOfOne() {
        const Workspace work;
        const Outcome found = grow(work, decreeFor(work, 1));
        QVERIFY(found.number("FACTOR") >= 1 && found.number("FACTOR") < 1.001);
        QCOMPARE(found.path("VERDICT"), "within");
        QVERIFY2(!found.warnings.contains("zone"), qPrintable(found.warnings));
    }

    void theTightestLimitBindsAndTheLogHasAll() {
        const Workspace work;
        const double riskWeight = work.run("totalriskweight", airportAt(work, 1, 1)).number("TRG");
        const Outcome found = grow(work, decreeFor(work, 2) + QVariantMap{{"LIMIT", 1.5 * riskWeight},
                                                                          {"BUILDINGS", ribbonOfHouses(work)},
                                                                          {"MAX_DWELLINGS", 1000}});
        COMPARE_RELATIVE(found.number("FACTOR"), 1.5, 1e-9);
        QCOMPARE(found.path("BINDING"), "trg");
        VERIFY_CONTAINS(found.notes, "The TRG: the largest factor is 1.5.");
        VERIFY_CONTAINS(found.notes, "The zones: the largest factor is ");
        VERIFY_CONTAINS(found.notes, "The number of dwellings: no bound");
    }

    void aMissingLevelGivesNoRoomThatTheCheckWouldNotPass() {
        const Workspace work;
        const QVariantMap zone{
            {"ZONE", work.layer("one.csv", "level,WKT\n1e-6,\"POLYGON((145000 460000,165000 460000,165000 "
                                           "468000,145000 468000,145000 460000))\"")}};
        verifyExact(work, zone, "zone", false);
        VERIFY_CONTAINS(grow(work, zone).warnings, "The zones lack the level");
    }

    void noFactorAndNoBoundAreSaid() {
        const Workspace work;
        for (const QVariantMap &limit : {decreeFor(work, 0.5), QVariantMap{{"LIMIT", 0.001}},
                                         QVariantMap{{"BUILDINGS", ribbonOfHouses(work)}, {"MAX_DWELLINGS", 0}}}) {
            const Outcome none = grow(work, limit + QVariantMap{{"GROUP", "period = 'night'"}});
            QCOMPARE(none.number("FACTOR"), 0.0);
            QCOMPARE(none.path("VERDICT"), "exceeded");
            VERIFY_CONTAINS(none.warnings, "does not fit even without GROUP");
        }
        const Outcome free = grow(work, {{"BUILDINGS", ribbonOfHouses(work)}, {"MAX_DWELLINGS", 1000}});
        VERIFY_CONTAINS(free.warnings, "No limit binds");
        QVERIFY(free.results["FACTOR"].isNull());
        QCOMPARE(free.results["BINDING"].toString(), "");
    }

    void groupSeesCalculatedFieldsAndOwnColumns() {
        const Workspace work;
        const auto withGroup = [&work](const char *group) { return grow(work, {{"LIMIT", 2}, {"GROUP", group}}); };
        VERIFY_CONTAINS(withGroup("operator = 'Red' and runway = '27'").notes, "GROUP picks 400 of");
        VERIFY_CONTAINS(withGroup("mtow_kg < 10000 and phase = 'landing' and route is null").notes, "picks 400 of");
        VERIFY_CONTAINS(withGroup("airline = 'Red'").error, "no field 'airline'");
        VERIFY_CONTAINS(withGroup("operator = 'Green'").error, "picks no movements");
        VERIFY_CONTAINS(withGroup("period =").error, "is no QGIS expression");
        VERIFY_CONTAINS(withGroup("period").error, "must be a condition");
        VERIFY_CONTAINS(grow(work, {}).error, "at least one limit");

        // A row without a phase is half of each, and only that half is picked.
        const QString open = work.write("open.csv", "runway,category,mtow_t,movements\n09,Pax Gen.3,70,600\n");
        VERIFY_CONTAINS(
            grow(work, {{"TRAFFIC", open}, {"LIMIT", 2}, {"GROUP", "phase = 'takeoff' and mtow_kg = 70000"}}).notes,
            "GROUP picks 300 of");
    }

    void aReportGetsTheFactorOnAllTraffic() {
        Scenario scenario;
        scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
        scenario.places.push_back({"09", "09/27", false, {154000, 463000}, {156000, 463000}, 0, {}});
        scenario.traffic.push_back({0, Phase::Landing, -1,
                                    parseCategory("Pax Gen.3", scenario.parameters.categories).value_or(0), 70000,
                                    Period::Day, 20000});
        Decree decree;
        decree.zones = traceContours(individualRisk(scenario, {1e-6}).grids.risk, nullptr, {1e-5, 1e-6});
        scenario.traffic.front().movements /= 2;
        const DecreeGrowth growth = growthWithinDecree(scenario, 25, decree, {});
        COMPARE_RELATIVE(growth.factor.value_or(0), 2.0, 1e-3);
        VERIFY_CONTAINS(growth.sentence, "fits the zones of the decree in force, up to ");
    }
};

REGISTER_TEST(RoomForGrowthTest);

} // namespace airportrisk::test

#include "room_for_growth_test.moc"
