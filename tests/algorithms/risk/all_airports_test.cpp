#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QDir>

namespace airportrisk::test {

class AllAirportsTest : public QObject {
    Q_OBJECT

private slots:
    void eachAirportEqualsItsOwnRunAndABadOneStopsNothing() {
        const Workspace work;
        const QVariantMap inputs{
            {"RUNWAYS", work.layer("runways.csv",
                                   "airport,runway,WKT\nA/1,09/27,\"LINESTRING(5 52,5.03 52)\"\nB,09/27,\"LINESTRING(9 "
                                   "48,9.03 48)\"\nBad,09/27,\"LINESTRING(6 52,6.03 52)\"",
                                   "EPSG:4326")},
            {"TRAFFIC", work.write("traffic.csv",
                                   "airport,runway,phase,category,mtow_kg,movements\nA/1,09,landing,Pax "
                                   "Gen.2,50000,9000\nBad,18,landing,MET,3000,1\nB,27,landing,Pax Gen.2,50000,7000\n")},
            {"CONTOURS", "TEMPORARY_OUTPUT"},
            {"TRG_TABLE", "TEMPORARY_OUTPUT"},
            {"SUMMARY", "TEMPORARY_OUTPUT"},
            {"LEVELS", "1e-5,1e-6"}};
        const Outcome all = work.run(
            "individualriskall",
            inputs + QVariantMap{{"OUTPUT_FOLDER", work.path("rasters")},
                                 {"AIRPORTS", work.write("airports.csv", "airport,class,surcharge\na/1,1,50\n")}});
        QCOMPARE(all.number("SUCCEEDED"), 2.0);
        QCOMPARE(all.number("FAILED"), 1.0);
        VERIFY_CONTAINS(all.row("SUMMARY", {{"airport", "Bad"}, {"succeeded", false}})["message"].toString(),
                        "row 3, runway '18'");
        QCOMPARE(QDir(work.path("rasters")).entryList({"*.tif"}, QDir::Files),
                 (QStringList{"A_1_risk.tif", "A_1_risk_meteo.tif", "B_risk.tif", "B_risk_meteo.tif"}));
        COMPARE_RELATIVE(all.row("TRG_TABLE", {{"airport", "B"}, {"scope", "total"}}).number("trg_t"),
                         7000 * 50 * 2.85e-6, 1e-12);
        COMPARE_WITHIN(all.row("CONTOURS", {{"airport", "B"}}).geometry().centroid().asPoint().distance(9.015, 48), 0,
                       0.03);

        const Outcome one = work.run("individualrisk", inputs + QVariantMap{{"AIRPORT", "A/1"},
                                                                            {"AIRPORT_CLASS", 1},
                                                                            {"METEO_SURCHARGE", 50},
                                                                            {"RISK", work.path("a.tif")}});
        QCOMPARE(all.row("CONTOURS", {{"airport", "A/1"}, {"meteo", true}}).number("area_km2"),
                 one.rows("CONTOURS").at(0).number("area_km2"));
        QVERIFY(readGrid(work.path("rasters/A_1_risk.tif")).grid.values == readGrid(one.path("RISK")).grid.values);
    }
};

REGISTER_TEST(AllAirportsTest);

} // namespace airportrisk::test

#include "all_airports_test.moc"
