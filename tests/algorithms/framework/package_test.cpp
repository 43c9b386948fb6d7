#include "algorithms/layers/gdal_support.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <cpl_string.h>
#include <gdal_utils.h>
#include <qgsvectorlayer.h>

namespace airportrisk::test {

class PackageTest : public QObject {
    Q_OBJECT

    static constexpr const char *header = "scenario,runway,phase,category,mtow_kg,movements\n";

    static void addLayer(const QString &package, const QString &name, const QString &file) {
        const Dataset source(GDALOpenEx(qPrintable(file), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
        CPLStringList words(
            CSLTokenizeString(qPrintable("-f GPKG -nln " + name + (QFileInfo::exists(package) ? " -update" : ""))));
        GDALVectorTranslateOptions *options = GDALVectorTranslateOptionsNew(words.List(), nullptr);
        GDALDatasetH handle = source.get();
        QVERIFY(Dataset(GDALVectorTranslate(qPrintable(package), nullptr, 1, &handle, options, nullptr)) != nullptr);
        GDALVectorTranslateOptionsFree(options);
    }

    /// 1,000 movements in "now", 3,000 in "later", and 100 in both.
    static QString package(const Workspace &work, const char *airport = "airport,class\nTestfield,0\n") {
        QString path = work.path("airport.gpkg");
        addLayer(path, "runways", work.smallAirport()["RUNWAYS"].toString());
        addLayer(
            path, "traffic",
            work.write("both.csv", QByteArray(header) +
                                       "now,09,landing,Pax Gen.3,70000,1000\n"
                                       "Later,09,landing,Pax Gen.3,70000,3000\n,09,landing,Pax Gen.3,70000,100\n"));
        addLayer(path, "airport", work.write("airport.csv", airport));
        return path;
    }

    static double movements(const Outcome &outcome) {
        return outcome.row("TRG_TABLE", {{"scope", "total"}}).number("movements");
    }

    const QVariantMap mTable{{"TRG_TABLE", "TEMPORARY_OUTPUT"}};

private slots:
    void scenarioPicksItsRowsAndThoseOfNone_data() {
        QTest::addColumn<QVariantMap>("choice");
        QTest::addColumn<double>("expected");
        QTest::addColumn<QString>("name");
        QTest::newRow("now") << QVariantMap{{"SCENARIO", "now"}} << 1100.0 << "now";
        QTest::newRow("other case") << QVariantMap{{"SCENARIO", " later"}} << 3100.0 << "Later";
        QTest::newRow("grown") << QVariantMap{{"SCENARIO", "now"}, {"GROWTH", 1.5}} << 1650.0 << "now × 1.5";
        QTest::newRow("none") << QVariantMap() << 4100.0 << "Later + now";
    }

    void scenarioPicksItsRowsAndThoseOfNone() {
        QFETCH(QVariantMap, choice);
        QFETCH(double, expected);
        QFETCH(QString, name);
        const Workspace work;
        const Outcome outcome = work.run("totalriskweight", mTable + choice + QVariantMap{{"PACKAGE", package(work)}});
        COMPARE_WITHIN(movements(outcome), expected, 1e-9);
        QCOMPARE(outcome.rows("TRG_TABLE").at(0)["scenario"].toString(), name);
        QCOMPARE(outcome.rows("TRG_TABLE").at(0)["airport"].toString(), "Testfield");
        QCOMPARE(outcome.warnings.contains("are summed"), choice.isEmpty());
    }

    void unknownScenarioIsAnError() {
        const Workspace work;
        VERIFY_CONTAINS(work.run("totalriskweight", {{"PACKAGE", package(work)}, {"SCENARIO", "soon"}}).error,
                        "there is no scenario 'soon'");
    }

    void growthSparesTheReference() {
        const Workspace work;
        const Outcome outcome =
            work.run("riskmass",
                     {{"PACKAGE", package(work)}, {"SCENARIO", "later"}, {"REFERENCE_SCENARIO", "now"}, {"GROWTH", 2}});
        COMPARE_RELATIVE(outcome.number("RISK_MASS") / outcome.number("REFERENCE_RISK_MASS"), 6200.0 / 1100, 1e-9);
    }

    void aGivenLayerWinsAndIsSaidTo() {
        const Workspace work;
        const Outcome outcome =
            work.run("totalriskweight",
                     mTable + QVariantMap{{"PACKAGE", package(work)},
                                          {"TRAFFIC", work.traffic("09,takeoff,,Licht1500,900,7", "own.csv")}});
        QCOMPARE(movements(outcome), 7.0);
        VERIFY_CONTAINS(outcome.notes, "TRAFFIC is given, so the package's layer traffic is not used");
    }

    void packageGivesTheRiskOfItsLayersAndItsClass() {
        const Workspace work;
        const QVariantMap outputs{{"CONTOURS", "TEMPORARY_OUTPUT"}, {"LEVELS", "1e-7"}, {"CELL_SIZE", 50}};
        const auto area = [&](const QVariantMap &inputs) {
            return work.run("individualrisk", outputs + inputs).rows("CONTOURS").at(0).number("area_km2");
        };
        const QVariantMap layers{{"RUNWAYS", work.smallAirport()["RUNWAYS"]},
                                 {"TRAFFIC", work.traffic("09,landing,,Pax Gen.3,70000,3100", "own.csv")}};
        const double ofClass1 = area(layers + QVariantMap{{"AIRPORT_CLASS", 1}});
        QVERIFY(std::abs(area(layers) / ofClass1 - 1) > 0.01);
        COMPARE_RELATIVE(area({{"PACKAGE", package(work, "airport,class\nTestfield,1\n")}, {"SCENARIO", "later"}}),
                         ofClass1, 1e-6);
    }

    void badPackagesAreNamed() {
        const Workspace work;
        VERIFY_CONTAINS(work.run("totalriskweight", {{"PACKAGE", work.write("text.gpkg", "no")}}).error,
                        "is not a GeoPackage");
        VERIFY_CONTAINS(work.run("totalriskweight", {{"PACKAGE", package(work, "airport,class\nTestfield,2\n")}}).error,
                        "row 1, class '2'");
        VERIFY_CONTAINS(work.run("totalriskweight", {}).asShown,
                        "‘Traffic’ (TRAFFIC) is needed. Choose a layer, or give ‘Airport package’ (PACKAGE)");
    }

    /// A model of an earlier release links the example's layers one by one, and knows no shares.
    void trafficWithoutRunwaysTakesTheSharesOfItsOwnFile() {
        const Workspace work;
        const Outcome example = work.run("createexample", {{"OUTPUT", work.path("example.gpkg")}});
        QVariantMap layers{{"SCENARIO", "2045"}};
        for (const char *name : {"TRAFFIC", "RUNWAYS", "ROUTES", "HELIPADS", "SECTORS"})
            layers[name] = example.path(name);
        const Outcome fleet = work.run("checkinputs", layers);
        QCOMPARE(fleet.number("MOVEMENTS_COUNTED"), 22500.0 + 2500 + 2400 + 3000 + 24000 + 3000);
        VERIFY_CONTAINS(fleet.notes, "so that file also supplies ROUTE_USE");
        layers["SCENARIO"] = "2025";
        QVERIFY(!work.run("checkinputs", layers).notes.contains("also supplies"));
    }

    void anEmptyPackageHasTheLayersOfTheExample() {
        const Workspace work;
        const Outcome example = work.run("createexample", {{"OUTPUT", work.path("example.gpkg")}});
        const Outcome empty =
            work.run("createempty", {{"OUTPUT", work.path("empty.gpkg")}, {"AIRPORT", "Own"}, {"CRS", "EPSG:25832"}});
        for (const char *name :
             {"TRAFFIC", "AIRCRAFT", "METEO", "SECTORS", "BUILDINGS", "ROUTES", "RUNWAYS", "HELIPADS"}) {
            const QgsVectorLayer layer(empty.path(name));
            QCOMPARE(layer.fields().names(), QgsVectorLayer(example.path(name)).fields().names());
            QCOMPARE(layer.featureCount(), 0);
            QCOMPARE(layer.crs().authid(), layer.isSpatial() ? "EPSG:25832" : "");
        }
        const QgsVectorLayer traffic(empty.path("TRAFFIC"));
        const int movements = traffic.fields().indexOf("movements");
        QCOMPARE(traffic.attributeAlias(movements), "Movements per year");
        QVERIFY(traffic.fieldConstraints(movements).testFlag(QgsFieldConstraints::ConstraintNotNull));
        VERIFY_CONTAINS(work.run("individualrisk", {{"PACKAGE", empty.path("OUTPUT")}}).error,
                        "the package has no layer traffic with rows");
    }

    void theFnCurveOfAReferenceScalesWithItsTraffic() {
        const Workspace work;
        const Outcome outcome = work.run(
            "societalrisk", {{"PACKAGE", package(work)},
                             {"SCENARIO", "later"},
                             {"REFERENCE_SCENARIO", "now"},
                             {"POPULATION", work.layer("people.csv", "day,night,WKT\n50,50,POINT(153500 463010)")},
                             {"GUIDE_LINE", "1e-5"},
                             {"FN_TABLE", "TEMPORARY_OUTPUT"},
                             {"FN_PLOT", work.path("fn.svg")}});
        const Record ten = outcome.row("FN_TABLE", {{"n", 10}});
        COMPARE_RELATIVE(ten.number("frequency") / ten.number("reference"), 3100.0 / 1100, 1e-5);
        const QString plot = readAll(outcome.path("FN_PLOT"));
        for (const char *text : {"Testfield, Later against now", "Reference now", "Guide line, 10⁻⁵ at n = 10"})
            VERIFY_CONTAINS(plot, text);
    }

    void oneCauseIsOneError() {
        const Workspace work;
        QVariantMap forgotten = exampleParameters();
        forgotten.remove("ROUTES");
        QCOMPARE(work.run("checkinputs", forgotten).number("ERRORS"), 1.0);
        VERIFY_CONTAINS(work.run("individualrisk", forgotten).asShown, "‘Routes’ (ROUTES)");
        const Outcome misspelt = work.run(
            "checkinputs",
            work.smallAirport(
                {{"TRAFFIC",
                  work.traffic("18,takeoff,,Licht1500,900,1\n18,landing,,Licht1500,900,1\n18,takeoff,,Licht5700,2000,1",
                               "own.csv")}}));
        QCOMPARE(misspelt.number("ERRORS"), 1.0);
        VERIFY_CONTAINS(misspelt.warnings, "The same in row(s) 3, 4.");
    }
};

REGISTER_TEST(PackageTest);

} // namespace airportrisk::test

#include "package_test.moc"
