#include "algorithms/layers/output/layer_writer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <qgscoordinatetransform.h>

namespace airportrisk::test {

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void aTracedRouteIsSmoothedAndSaysHowFar() {
        const Workspace work;
        const auto run = [&work](double jitter) {
            QStringList vertices;
            for (const Point point :
                 jittered(Turtle({156000, 463000}, {1, 0}).straight(600).turn(800, 100).straight(9000).path, 2000,
                          jitter, 1))
                vertices << QStringLiteral("%1 %2").arg(point.x, 0, 'f', 4).arg(point.y, 0, 'f', 4);
            return work.run(
                "individualrisk",
                work.smallAirport() +
                    QVariantMap{
                        {"ROUTES", work.layer("traced.csv", "route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(" +
                                                                vertices.join(',') + ")\"")},
                        {"TRAFFIC", work.traffic("09,takeoff,EAST,Licht1500,1000,200000", "many.csv")},
                        {"LEVELS", "1e-6"},
                        {"CONTOURS", "TEMPORARY_OUTPUT"}});
        };
        const Outcome clean = run(0);
        const Outcome traced = run(0.3);
        QVERIFY(!clean.notes.contains("smoothed"));
        VERIFY_CONTAINS(traced.notes, "are smoothed into straights and arcs. None lies more than 1.");
        COMPARE_RELATIVE(traced.rows("CONTOURS")[0].number("area_km2"), clean.rows("CONTOURS")[0].number("area_km2"),
                         0.01);
    }

    void messyFilesGiveTheCleanResult() {
        const Workspace work;
        COMPARE_WITHIN(
            work.checkCase("regional", {{"TRAFFIC", casePath("messy", "traffic_dutch_excel.csv")}}).overall(), 0, 1);
        COMPARE_WITHIN(work.checkCase("regional", {{"ROUTES", casePath("messy", "routes_densified.geojson")}}).areas, 0,
                       1);
        COMPARE_WITHIN(work.checkCase("regional", {{"RUNWAYS", casePath("messy", "runways_wgs84_3d.geojson")}}).areas,
                       0, 1);
    }

    void clause_2_3_formsOfOneRunway_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("wkt");
        QTest::addColumn<QString>("crs");
        QTest::newRow("drawn backward") << "09/27"
                                        << "LineString(156000 463000,154000 463000)"
                                        << "EPSG:28992";
        QTest::newRow("extra vertices, Z and M")
            << "9-27"
            << "LineStringZM(154000 463000 1 2,155000 463000.3 1 2,156000 463000 1 2)"
            << "EPSG:28992";
        QTest::newRow("parts in any order") << "RWY 09/27"
                                            << "MultiLineString((155000 463000,155500 463000),(156000 463000,155500 "
                                               "463000),(154000 463000,155000 463000))"
                                            << "EPSG:28992";
        for (const char *crs : {"EPSG:3857", "EPSG:4326", "EPSG:25831", "EPSG:3035"})
            QTest::newRow(crs) << "09/27"
                               << "LineString(154000 463000,156000 463000)" << crs;
    }
    void clause_2_3_formsOfOneRunway() {
        QFETCH(QString, name);
        QFETCH(QString, wkt);
        QFETCH(QString, crs);
        const Workspace work;
        QgsGeometry line = QgsGeometry::fromWkt(wkt);
        line.transform(QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:28992"),
                                              QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext()));
        LayerWriter shapefile(LayerLayout{{}, line.wkbType(), QgsCoordinateReferenceSystem(crs)}
                                  .text("RUNWAY", {})
                                  .real("DISPLACE1", {}));
        shapefile.openFile(work.path("runways.shp"), {});
        shapefile.add({name, 300.0}, line);
        shapefile.closeFile();
        const Outcome outcome =
            work.run("checkinputs",
                     work.smallAirport(
                         {{"RUNWAYS", work.path("runways.shp")},
                          {"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5000\n09,landing,,Licht1500,1000,5000")},
                          {"ROUTES", QVariant()},
                          {"ANCHORS", "TEMPORARY_OUTPUT"}}));
        QCOMPARE(outcome.warnings, QString());
        COMPARE_WITHIN(outcome.row("ANCHORS", {{"runway", "09"}, {"phase", "landing"}})
                           .geometry()
                           .asPoint()
                           .distance(154300, 463000),
                       0, 0.01);
    }

    void missingCrsIsAnErrorUnlessGiven() {
        const Workspace work;
        const QVariantMap inputs = work.smallAirport(
            {{"RUNWAYS", work.write("bare.csv", "runway,WKT\n09/27,\"LINESTRING(154000 463000,156000 463000)\"")},
             {"RISK", work.path("risk.tif")}});
        VERIFY_CONTAINS(work.run("individualrisk", inputs).error, "RUNWAYS (bare.csv): it has no CRS");
        QCOMPARE(
            readGrid(work.run("individualrisk", inputs + QVariantMap{{"CRS", "EPSG:28992"}}).path("RISK")).crs.authid(),
            "EPSG:28992");
        VERIFY_CONTAINS(work.run("individualrisk", work.smallAirport({{"CRS", "EPSG:3857"}})).error,
                        "not in metres and true to scale");
    }

    void crsAbroad_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("chosen");
        QTest::newRow("Brussels, degrees") << "4.46 50.9,4.50 50.9"
                                           << "EPSG:4326"
                                           << "EPSG:32631";
        QTest::newRow("Brussels, Lambert") << "156000 176000,159000 176000"
                                           << "EPSG:31370"
                                           << "EPSG:31370";
        QTest::newRow("Sydney, Web Mercator") << "16828000 -4021000,16831000 -4021000"
                                              << "EPSG:3857"
                                              << "EPSG:32756";
        QTest::newRow("New York, feet") << "1040000 172000,1049000 172000"
                                        << "EPSG:2263"
                                        << "EPSG:32618";
    }
    void crsAbroad() {
        QFETCH(QString, line);
        QFETCH(QString, own);
        QFETCH(QString, chosen);
        const Workspace work;
        const Outcome outcome = work.run(
            "individualrisk",
            {{"RUNWAYS", work.layer("r.csv", "runway,WKT\n09/27,\"LINESTRING(" + line + ")\"", qPrintable(own))},
             {"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5000")},
             {"RISK", work.path("risk.tif")}});
        QCOMPARE(readGrid(outcome.path("RISK")).crs.authid(), chosen);
    }

    void doubtfulGeometryIsReported() {
        const Workspace work;
        const auto findingsFor = [&](const char *parameter, const QString &content, const char *crs = "EPSG:28992") {
            return work.run("checkinputs", work.smallAirport({{parameter, work.layer("layer.csv", content, crs)}}))
                .warnings;
        };
        VERIFY_CONTAINS(findingsFor("RUNWAYS", "runway,WKT\n09/27,\"LINESTRING(154000 462000,156000 463100)\""),
                        "far from designator 09");
        VERIFY_CONTAINS(
            findingsFor("RUNWAYS", "runway,WKT\n09/27,\"LINESTRING(154000 463000,156000 463000)\"", "EPSG:4326"),
            "do not fit the layer's CRS");
        VERIFY_CONTAINS(findingsFor("RUNWAYS", "runway,WKT\n09/27,\"LINESTRING(154000 463000,1e30 463000)\""),
                        "do not fit the layer's CRS");
        VERIFY_CONTAINS(
            findingsFor("ROUTES", "route,runway,phase,WKT\nA,09,takeoff,\"LINESTRING(155000 463150,170000 463150)\""),
            "passes 150 m from");
        VERIFY_CONTAINS(findingsFor("ROUTES", "route,runway,phase,WKT\nA,09,takeoff,\"MULTILINESTRING((156000 "
                                              "463000,157000 463000),(157100 463000,159000 463000))\""),
                        "do not join");
        VERIFY_CONTAINS(work.run("checkinputs", work.smallAirport({{"AIRPORT_CLASS", 1}})).warnings,
                        "lie at none of them");
        VERIFY_CONTAINS(
            work.run("checkinputs", caseParameters("regional") + QVariantMap{{"AIRPORT_CLASS", 0}}).warnings,
            "The runways lie at Rotterdam");
    }
};

REGISTER_TEST(GeometryTest);

} // namespace airportrisk::test

#include "geometry_test.moc"
