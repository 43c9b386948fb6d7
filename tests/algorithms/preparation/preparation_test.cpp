#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgsvectorlayer.h>

namespace airportrisk::test {

class PreparationTest : public QObject {
    Q_OBJECT

private slots:
    void clause_2_2_checkListsEverythingAndShowsWhatItCan() {
        const Workspace work;
        const Outcome outcome = work.run(
            "checkinputs",
            work.smallAirport(
                {{"TRAFFIC", work.traffic("09,takeoff,east,Licht1500,1000,70\n27,landing,,Licht1500,1000,5\n18,takeoff,"
                                          ",Licht1500,1000,5\n09,takeoff,,Excluded,,5")},
                 {"ROUTES",
                  work.layer("routes.csv",
                             "route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(160000 463000,154000 463000)\"")},
                 {"SECTORS", work.write("sectors.csv", "helipad,from_deg,to_deg,share\nH1,0,90,100\nH2,0,90,100")},
                 {"FINDINGS", work.path("findings.csv")},
                 {"USED_ROUTES", "TEMPORARY_OUTPUT"},
                 {"USED_SECTORS", "TEMPORARY_OUTPUT"}}));
        QCOMPARE(outcome.number("ERRORS"), 2.0);
        QCOMPARE(outcome.number("WARNINGS"), 1.0);
        QCOMPARE(outcome.results["VALID"], QVariant(false));
        QCOMPARE(outcome.row("FINDINGS", {{"layer", "TRAFFIC (traffic.csv)"}, {"severity", "error"}, {"value", "18"}})
                     .number("row"),
                 4.0);
        QCOMPARE(outcome.row("USED_ROUTES", {{"route", "EAST"}, {"movements", 70}}).geometry().asWkt(),
                 "CompoundCurve ((156000 463000, 160000 463000))");
        QCOMPARE(outcome.row("USED_ROUTES", {{"runway", "27"}}).geometry().vertexAt(1).x(), 176000.0);
        const QgsGeometry sector = outcome.rows("USED_SECTORS").at(0).geometry();
        COMPARE_RELATIVE(sector.area(), pi * 1500 * 1500 / 4, 1e-3);
        COMPARE_WITHIN(sector.boundingBox().xMinimum() + sector.boundingBox().yMinimum(), 155003 + 463407, 1e-6);
    }

    void ourAirportsRowsBecomeRunways() {
        const Workspace work;
        const QString file = work.write(
            "runways.csv", "airport_ident,length_ft,closed,le_ident,le_latitude_deg,le_longitude_deg,le_displaced_"
                           "threshold_ft,he_ident,he_latitude_deg,he_longitude_deg,he_displaced_threshold_ft\n"
                           "AAAA,4500,0,09,52,5,1000,27,52,5.02,\nAAAA,,1,18,52.01,5,,36,52,5,\nAAAA,,0,03,52,5,,21,,,"
                           "\nBBBB,9000,0,09,53,6,,27,53,6.02,\n");
        const Outcome outcome = work.run(
            "importourairports", {{"INPUT", file}, {"AIRPORTS", "aaaa"}, {"OUTPUT", work.path("runways.gpkg")}});
        QCOMPARE(outcome.rows("OUTPUT").size(), 1);
        QCOMPARE(outcome.row("OUTPUT", {{"runway", "09/27"}}).number("displace1"), 304.8);
        VERIFY_CONTAINS(outcome.notes, "18/36 is closed");
        VERIFY_CONTAINS(outcome.warnings, "row 4, airport_ident 'AAAA': 03/21 lacks the coordinates");
        QCOMPARE(work.run("checkinputs", {{"RUNWAYS", outcome.path("OUTPUT")},
                                          {"TRAFFIC", work.traffic("27,landing,,Licht1500,900,1")}})
                     .number("ERRORS"),
                 0.0);
        const Outcome others = work.run("importourairports",
                                        {{"INPUT", file}, {"AIRPORTS", "BBBB, CCCC"}, {"OUTPUT", "TEMPORARY_OUTPUT"}});
        VERIFY_CONTAINS(others.error, "no airport 'CCCC'");
        VERIFY_CONTAINS(others.warnings, "listed as 2743 m");
    }

    void legsBecomeCurves() {
        const Workspace work;
        const QByteArray legs = "Route;Baan;Vluchtfase;Lengte (km);Straal "
                                "(NM);Hoek;Zijde\nSID;09;start;1,5;;;\nSID;09;start;;1;90;links\nSID;09;start;2;;;\n"
                                "BASE;09;landing;3;;;\nBASE;09;landing;;1;90;R\nBASE;09;landing;1;;;\n";
        const QVariantMap inputs =
            work.smallAirport({{"LEGS", work.write("legs.csv", legs)}, {"OUTPUT", work.path("routes.gpkg")}});
        const Outcome outcome = work.run("buildroutes", inputs);
        QCOMPARE(outcome.row("OUTPUT", {{"route", "SID"}}).geometry().asWkt(0),
                 "CompoundCurve ((156000 463000, 157500 463000),CircularString (157500 463000, 158810 463542, 159352 "
                 "464852),(159352 464852, 159352 466852))");
        // Flying north, then right onto the final.
        COMPARE_WITHIN(outcome.row("OUTPUT", {{"route", "BASE"}})
                           .geometry()
                           .vertexAt(0)
                           .distance(154000 - 1000 - 1852, 463000 - 1852 - 3000),
                       0, 1e-6);
        const Outcome outward =
            work.run("buildroutes", inputs + QVariantMap{{"LANDING_ORDER", 1}, {"OUTPUT", "TEMPORARY_OUTPUT"}});
        COMPARE_WITHIN(outward.row("OUTPUT", {{"route", "BASE"}})
                           .geometry()
                           .vertexAt(0)
                           .distance(154000 - 3000 - 1852, 463000 - 1852 - 1000),
                       0, 1e-6);
        work.write("legs.csv", legs + "BAD;09;start;;1;90;\n");
        VERIFY_CONTAINS(work.run("buildroutes", inputs).error, "row 8, Zijde '': this must be left or right");
    }

    void exampleRunsAtOnceAndHasValueLists() {
        const Workspace work;
        const Outcome example = work.run("createexample", {{"OUTPUT", work.path("example.gpkg")}});
        const Outcome outcome =
            work.run("individualrisk", example.results + QVariantMap{{"AIRPORT_CLASS", 1}, {"SCENARIO", "2025"}});
        QCOMPARE(outcome.warnings, QString());
        const double perPairOfMovements = (4000 * 79.016 + 3000 * 79) * 0.995e-6 + 1500 * 9.163 * 11.019e-6 +
                                          (24000 * 1.111 + 2000 * 4.74) * 7.11e-6 + 1500 * 2.91 * 2.659e-6 +
                                          900 * 1.134 * 2.646e-6;
        COMPARE_RELATIVE(outcome.number("TRG"), perPairOfMovements, 1e-3); // the example's counts are rounded
        const QgsVectorLayer traffic(example.path("TRAFFIC"));
        for (const char *field : {"phase", "category"})
            QCOMPARE(traffic.editorWidgetSetup(traffic.fields().lookupField(field)).type(), "ValueMap");
    }
};

REGISTER_TEST(PreparationTest);

} // namespace airportrisk::test

#include "preparation_test.moc"
