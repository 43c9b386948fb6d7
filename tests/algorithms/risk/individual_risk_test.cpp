#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/geometry.h"
#include "engine/contours/contour.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <qgscoordinatetransform.h>

namespace airportrisk::test {

class IndividualRiskTest : public QObject {
    Q_OBJECT

private slots:
    void rasterIsCompressedFloat32WithItsOrigin() {
        const Workspace work;
        const auto checksumOf = [&](const QVariantMap &changes) {
            const Outcome outcome =
                work.run("individualrisk", work.smallAirport(changes) + QVariantMap{{"RISK", work.path("risk.tif")}});
            return readGrid(outcome.path("RISK")).tags.value("AIRPORTRISK_INPUT_SHA256");
        };
        const QString first = checksumOf({});
        QCOMPARE(first.size(), 64);
        QCOMPARE(checksumOf({}), first);
        QVERIFY(checksumOf({{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5001")}}) != first);
        QVERIFY(checksumOf({{"MODEL", 1}}) != first);

        const Dataset raster(GDALOpen(qPrintable(work.path("risk.tif")), GA_ReadOnly));
        QCOMPARE(GDALGetRasterDataType(GDALGetRasterBand(raster.get(), 1)), GDT_Float32);
        QCOMPARE(GDALGetMetadataItem(raster.get(), "COMPRESSION", "IMAGE_STRUCTURE"), "DEFLATE");
        QCOMPARE(GDALGetMetadataItem(raster.get(), "AIRPORTRISK_VERSION", nullptr), AIRPORTRISK_VERSION);
        QCOMPARE(GDALGetMetadataItem(raster.get(), "AIRPORTRISK_PARAMETER_SET", nullptr), "1 NLR 2025 update");
    }

    void clause_2_6_badInputIsNamedAndNothingIsWritten_data() {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *rows, const char *message) {
            QTest::newRow(rows) << rows << QString::fromUtf8(message);
        };
        row("18,takeoff,,Licht1500,1000,5", "TRAFFIC (traffic.csv), row 3, runway '18': there is no such direction");
        row("09/27,takeoff,,Licht1500,1000,5", "row 3, runway '09/27': this is a whole runway");
        row("09,takeoff,WEST,Licht1500,1000,5",
            "row 3, route 'WEST': ROUTES has no such route for 09, take-off. There are: EAST.");
        row("09,landing,EAST,Licht1500,1000,5", "row 3, route 'EAST'");
        row("09,takeoff,,Licht1500,1000,-5", "row 3, movements '-5': this cannot be negative");
        row("09,takeoff,,Licht1500,1000,", "row 3, movements '': a value is needed");
        row("09,takeoff,,Licht1500,1000,NaN", "row 3, movements 'NaN': this is not a number");
        row("09,takeoff,,Licht1500,1000,1e300", "row 3, movements '1e300': this must be from 0 to");
        row("09,takeoff,,Jumbo,1000,5", "row 3, category 'Jumbo': there is no such category");
        row("09,taxi,,Licht1500,1000,5", "row 3, phase 'taxi'");
        row("09,takeoff,,Licht1500,1500,5", "row 3, mtow_kg '1500': 1500 kg is too heavy for Licht1500");
        row("09,takeoff,,Pax Gen.3,5699,5", "row 3, mtow_kg '5699': 5699 kg is too light");
        row("H1,takeoff,,SET,230,5", "row 3, mtow_kg '230': 230 kg gives SET a consequence area of -8 m²");
        row("H1,takeoff,,Licht1500,1000,5", "row 3, runway 'H1': this is a helipad");
        row("09,takeoff,,MET,3000,5", "row 3, category 'MET': MET is a category of helicopters");
        row("18,takeoff,,Licht1500,1000,5\n09,takeoff,,Jumbo,1000,5", "The inputs have 2 errors");
    }
    void clause_2_6_badInputIsNamedAndNothingIsWritten() {
        QFETCH(QString, rows);
        QFETCH(QString, message);
        const Workspace work;
        const Outcome outcome = work.run(
            "individualrisk", work.smallAirport({{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5\n" + rows)},
                                                 {"RISK", work.path("out/risk.tif")},
                                                 {"TRG_TABLE", work.path("out/trg.csv")}}));
        VERIFY_CONTAINS(outcome.error, message);
        QVERIFY(!QFileInfo::exists(work.path("out")));
    }

    void clause_2_5_badSectorsAndOtherLayersAreNamed_data() {
        QTest::addColumn<QString>("parameter");
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *parameter, const char *content, const char *message) {
            QTest::newRow(message) << parameter << content << message;
        };
        row("SECTORS", "helipad,from_deg,to_deg,share\nH1,0,90,60\nH1,90,180,30",
            "SECTORS (bad.csv), row 2, share '60': the shares of 'H1' for takeoff (rows 2, 3) sum to 90");
        row("SECTORS", "helipad,from_deg,to_deg,share\nH1,40,40,100", "row 2, to_deg '40': the sector has no width");
        row("RUNWAYS", "runway,WKT\n09/18,\"LINESTRING(154000 463000,156000 463000)\"",
            "row 2, runway '09/18': this must be the two opposite");
        row("RUNWAYS", "runway,WKT\n18/36,\"LINESTRING(154000 463000,156000 463000)\"",
            "cannot tell which end is which");
        row("RUNWAYS", "runway,displace1,WKT\n09/27,2500,\"LINESTRING(154000 463000,156000 463000)\"",
            "displace1 '2500': this must be from 0 to 2000");
        row("RUNWAYS", "runway,WKT\n09/27,POINT(154000 463000)", "row 2: its geometry is a Point");
        row("ROUTES", "route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(154000 464200,169000 464200)\"",
            "route 'EAST': it passes 1200 m from");
        row("ROUTES", "route,runway,phase,WKT\nEAST,09,takeoff,", "row 2: it has no geometry");
        row("METEO", "runway,surcharge\n27,20", "METEO (bad.csv), row 2, runway '27': it has no traffic");
    }
    void clause_2_5_badSectorsAndOtherLayersAreNamed() {
        QFETCH(QString, parameter);
        QFETCH(QString, content);
        QFETCH(QString, message);
        const Workspace work;
        VERIFY_CONTAINS(
            work.run("individualrisk", work.smallAirport({{parameter, work.layer("bad.csv", content)}})).error,
            message);
    }

    void clause_2_6_3_rowsLeftOutAreCounted() {
        const Workspace work;
        const Outcome outcome =
            work.run("totalriskweight", {{"TRAFFIC", work.traffic("09,takeoff,,Cargo "
                                                                  "Gen.3,100000,10\ngrass,takeoff,,Excluded,,700\nH1,"
                                                                  "landing,,MET,12001,30\nH1,landing,,MET,12000,1")}});
        COMPARE_RELATIVE(outcome.number("TRG"), 1000 * 0.58e-6 + 12 * 1.608e-6, 1e-12);
        VERIFY_CONTAINS(outcome.warnings,
                        "1 row(s) with 700 movements are left out: those of the category Excluded (2.6.3 B). Rows: 3.");
        VERIFY_CONTAINS(outcome.warnings, "1 row(s) with 30 movements are left out: those of MET over 12000 kg");
        VERIFY_CONTAINS(outcome.warnings, "2.6.1 gives cargo a generation only");
    }

    void parameterSetsSayWhatTheyNeed() {
        const Workspace work;
        const QString traffic = work.traffic("09,takeoff,,Business Jet,9000,10\nH1,landing,,MET,3000,30");
        VERIFY_CONTAINS(work.run("totalriskweight", {{"TRAFFIC", traffic}, {"MODEL", 1}}).warnings,
                        "permission of the Ministry");
        const Outcome schiphol = work.run("totalriskweight", {{"TRAFFIC", traffic}, {"MODEL", 2}});
        VERIFY_CONTAINS(schiphol.error,
                        "row 2, category 'Business Jet': this parameter set has rates by generation only");
        VERIFY_CONTAINS(schiphol.warnings, "MET, for which this parameter set has no rates");
    }

    void exportedSetIsAcceptedAndEditsCount() {
        const Workspace work;
        QString json =
            readAll(work.run("exportparameters", {{"MODEL", 0}, {"OUTPUT", work.path("set.json")}}).path("OUTPUT"));
        const QVariantMap inputs{{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,1000")},
                                 {"MODEL_FILE", work.write("edited.json", json.replace("1.58e-06", "2e-06").toUtf8())}};
        COMPARE_RELATIVE(work.run("totalriskweight", inputs).number("TRG"), 2e-3, 1e-12);
        work.write("edited.json", json.replace("dirac_width_m", "dirac").toUtf8());
        VERIFY_CONTAINS(work.run("totalriskweight", inputs).error,
                        "MODEL_FILE (edited.json): the key 'location/dirac' is unknown");
    }

    void clause_7_limitAndTable() {
        const Workspace work;
        const QVariantMap inputs{
            {"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,1000\n27,takeoff,,Licht1500,1000,3000")},
            {"TRG_TABLE", "TEMPORARY_OUTPUT"}};
        QVERIFY(!work.run("totalriskweight", inputs + QVariantMap{{"LIMIT", 0.0063}})
                     .results.value("WITHIN_LIMIT", true)
                     .toBool());
        const Outcome outcome = work.run("totalriskweight", inputs + QVariantMap{{"LIMIT", 0.00632}});
        QVERIFY(outcome.results["WITHIN_LIMIT"].toBool());
        const Record row = outcome.row("TRG_TABLE", {{"scope", "runway"}, {"name", "27"}});
        COMPARE_RELATIVE(row["share_pct"].toDouble(), 75, 1e-12);
        COMPARE_RELATIVE(row["accidents"].toDouble(), 3000 * 1.58e-6, 1e-12);
    }

    void clause_2_7_meteoTableReplacesThePercentage() {
        const Workspace work;
        const Outcome outcome =
            work.run("individualrisk",
                     work.smallAirport(
                         {{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,1000\n27,takeoff,,Licht1500,1000,3000")},
                          {"METEO", work.write("meteo.csv", "runway,surcharge\n09,15")},
                          {"RISK", work.path("risk.tif")},
                          {"RISK_METEO", work.path("meteo.tif")}}));
        const Grid risk = readGrid(outcome.path("RISK")).grid;
        const Grid withMeteo = readGrid(outcome.path("RISK_METEO")).grid;
        COMPARE_RELATIVE(withMeteo.at(6245, 18520) / risk.at(6245, 18520), 1.6, 1e-6);
        COMPARE_RELATIVE(withMeteo.at(6155, 18520) / risk.at(6155, 18520), 1, 1e-6);
        VERIFY_CONTAINS(outcome.warnings, "sum to 15 %");
    }

    void arcsStayArcsInAnotherCrs() {
        const Workspace work;
        const QgsCoordinateTransform toDegrees(QgsCoordinateReferenceSystem("EPSG:28992"),
                                               QgsCoordinateReferenceSystem("EPSG:4326"),
                                               QgsCoordinateTransformContext());
        QString routes = "route,runway,phase,WKT\n";
        for (const Record &route : readFeatures(casePath("regional", "routes.csv"))) {
            QgsGeometry geometry = route.geometry();
            geometry.transform(toDegrees);
            routes += QStringLiteral("%1,%2,%3,\"%4\"\n")
                          .arg(route["route"].toString(), route["runway"].toString(), route["phase"].toString(),
                               geometry.asWkt(12));
        }
        QVERIFY(routes.contains("CircularString"));
        COMPARE_WITHIN(work.checkCase("regional", {{"ROUTES", work.layer("routes.csv", routes, "EPSG:4326")}}).areas, 0,
                       1);
    }

    void clause_5_contoursAlgorithmRepeatsTheRunsContours() {
        const Workspace work;
        const QVariantMap rasters{{"RISK", work.path("risk.tif")},
                                  {"RISK_METEO", work.path("meteo.tif")},
                                  {"CONTOURS", "TEMPORARY_OUTPUT"},
                                  {"CONTOUR_LINES", "TEMPORARY_OUTPUT"}};
        const Outcome first =
            work.run("individualrisk", caseParameters("heliport") + rasters + QVariantMap{{"EXTENT", QVariant()}});
        const Outcome again = work.run("contours", rasters);
        for (const char *output : {"CONTOURS", "CONTOUR_LINES"}) {
            QVERIFY(first.rows(output).size() >= 3);
            QCOMPARE(again.rows(output).size(), first.rows(output).size());
            for (int index = 0; index < first.rows(output).size(); ++index)
                QCOMPARE(again.rows(output)[index].geometry().asWkt(), first.rows(output)[index].geometry().asWkt());
        }
        QCOMPARE(again.rows("CONTOURS").at(0)["label"].toString(), QStringLiteral("10⁻⁵"));
        VERIFY_CONTAINS(work.run("contours", {{"RISK", work.path("risk.tif")}}).warnings, "no meteo surcharge");
    }

    void clause_5_polygonsOfNoiseAreValid() {
        Dice dice(5);
        for (int trial = 0; trial < 200; ++trial) {
            Grid noise({6200, 18520, 2 + dice.below(12), 2 + dice.below(12)}, 25);
            for (float &value : noise.values)
                value = static_cast<float>(dice.below(4)); // many saddles, and values equal to the level
            const Contour contour = traceContour(noise, 1);
            const QgsGeometry geometry = toGeometry(contour.polygons);
            QVERIFY(contour.polygons.empty() || geometry.isGeosValid());
            for (int row = noise.window.row; row < noise.window.endRow(); ++row)
                for (int column = noise.window.column; column < noise.window.endColumn(); ++column)
                    QCOMPARE(geometry.intersects(toGeometry(noise.centreOf(column, row))), noise.at(column, row) > 1);
        }
    }
};

REGISTER_TEST(IndividualRiskTest);

} // namespace airportrisk::test

#include "individual_risk_test.moc"
