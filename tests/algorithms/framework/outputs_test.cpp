#include "algorithms/layers/commit/content_checksum.h"
#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/output/layer_writer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QDir>
#include <csignal>
#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace airportrisk::test {

class OutputsTest : public QObject {
    Q_OBJECT

    static QVariantMap withEarlierFiles(const Workspace &work) {
        return work.smallAirport({{"RISK", work.write("out/risk.tif", "earlier")},
                                  {"CONTOURS", work.write("out/contours.gpkg", "earlier")},
                                  {"TRG_TABLE", work.path("out/trg.csv")}});
    }

    static bool earlierFilesAreIntact(const Workspace &work) {
        return QDir(work.path("out")).entryList(QDir::Files | QDir::Hidden) ==
                   QStringList{"contours.gpkg", "risk.tif"} &&
               readAll(work.path("out/risk.tif")) == "earlier" && readAll(work.path("out/contours.gpkg")) == "earlier";
    }

    static constexpr int longTableRows = 20123;
    /// The last needs more than a page of the database.
    static QVariant longTableText(int pattern) {
        return pattern == 0 ? QVariant() : QString("é").repeated(pattern == 1 ? 1 : 2100);
    }

    static QString writeLongTable(const Workspace &work, const QString &name) {
        LayerWriter table(LayerLayout().integer("number", {}).text("name", {}).real("risk", {}));
        const QString path = "/vsimem/" + name;
        table.openFile(path, path);
        table.addAll({{{0, longTableText(0), 0}, {0, longTableText(1), 0}, {0, longTableText(2), 0}},
                      [](const LongRows::Visitor &visit) {
                          for (int row = 0; row < longTableRows; ++row)
                              visit(row % 3, std::array<double, 2>{1.0 * row, row % 7 == 0 ? NAN : row * 1e-13}.data());
                      }},
                     {});
        table.closeFile();
        QString file = work.write(name, QByteArray::fromStdString(std::string(bytesInMemory(path))));
        VSIUnlink(path.toUtf8().constData());
        return file;
    }

private slots:
    void aLongTableKeepsEveryValue_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("by SQLite") << "the user's 100% long #1.gpkg";
        QTest::newRow("by GDAL") << "long.geojson";
    }
    void aLongTableKeepsEveryValue() {
        QFETCH(const QString, name);
        const Workspace work;
        const QString file = writeLongTable(work, name);
        const QList<Record> rows = readFeatures(file);
        QCOMPARE(rows.size(), longTableRows);
        for (int row = 0; row < longTableRows; ++row) {
            QCOMPARE(rows[row].number("number"), row);
            QCOMPARE(rows[row]["name"].toString(), longTableText(row % 3).toString());
            QCOMPARE(compat::isNull(rows[row]["name"]), row % 3 == 0);
            QVERIFY(row % 7 == 0 ? compat::isNull(rows[row]["risk"])
                                 : std::abs(rows[row].number("risk") / (row * 1e-13) - 1) < 1e-14);
        }
    }

    void aLongTableIsSealedAsGdalReadsIt() {
        const Workspace work;
        const QString file = writeLongTable(work, "the user's 100% long #1.gpkg");
        const QString layerName = QFileInfo(file).completeBaseName();
        {
            const Dataset package(GDALOpenEx(file.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
            OGRLayerH layer = GDALDatasetGetLayer(package.get(), 0);
            QCOMPARE(checksumOfPlainTable(file, layer), checksumOf(layer));
        }
        QVERIFY(!hasBeenEdited(file, layerName));
        {
            const Dataset package(
                GDALOpenEx(file.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_UPDATE, nullptr, nullptr, nullptr));
            GDALDatasetExecuteSQL(
                package.get(),
                QString("UPDATE \"%1\" SET risk = 1 WHERE number = 20000").arg(layerName).toUtf8().constData(), nullptr,
                nullptr);
        }
        QVERIFY(hasBeenEdited(file, layerName));
    }

    void aLongTableStopsOnCancel() {
        const QString path = QStringLiteral("/vsimem/endless.gpkg");
        const LongRows endless{{{0}}, [](const LongRows::Visitor &visit) {
                                   for (const double number = 1;;)
                                       visit(0, &number);
                               }};
        for (const bool isCancelled : {true, false}) { // or given up, as after an error in another output
            LayerWriter table(LayerLayout().integer("number", {}));
            table.openFile(path, path);
            table.addAll(endless, {[isCancelled] { return isCancelled; }, {}});
            try {
                if (isCancelled)
                    table.closeFile();
                QVERIFY(!isCancelled);
            } catch (const Cancelled &) {
                QVERIFY(isCancelled);
            }
        }
        QVERIFY(!fileExists(path));
    }

    void cancelLeavesEarlierFilesAlone() {
        for (const double percent : {1.0, 69.0, 75.0, 99.0}) {
            const Workspace work;
            const Outcome outcome =
                work.run("individualrisk", withEarlierFiles(work), [percent](double done) { return done >= percent; });
            VERIFY_CONTAINS(outcome.error, "Cancelled");
            QVERIFY(earlierFilesAreIntact(work));
        }
    }

    void fullDiskLeavesEarlierFilesAlone() {
#ifndef Q_OS_UNIX
        QSKIP("This system cannot limit the size of a file.");
#else
        // A limit on file size fails a write as a full disk does: the raster fits, the GeoPackage does not.
        const Workspace work;
        const QVariantMap inputs = withEarlierFiles(work) + QVariantMap{{"CELL_SIZE", 100}};
        rlimit original{};
        getrlimit(RLIMIT_FSIZE, &original);
        const rlimit tight{60000, original.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const Outcome outcome = work.run("individualrisk", inputs);
        setrlimit(RLIMIT_FSIZE, &original);
        VERIFY_CONTAINS(outcome.error, "contours.gpkg' cannot be written");
        QVERIFY(earlierFilesAreIntact(work));
#endif
    }

    void lockedOrUnwritableOutputIsRefused() {
        const Workspace work;
        const QVariantMap inputs = withEarlierFiles(work);
        VERIFY_CONTAINS(
            work.run("individualrisk", inputs + QVariantMap{{"TRG_TABLE", work.path("out/risk.tif/trg.csv")}}).error,
            "is not a folder that can be written to");
        VERIFY_CONTAINS(work.run("individualrisk", inputs + QVariantMap{{"TRG_TABLE", work.path("trg.unknown")}}).error,
                        "its suffix");
        const QString lock = work.write("out/contours.gpkg-wal", "pending");
        VERIFY_CONTAINS(work.run("individualrisk", inputs).error, "it is locked");
        QFile::remove(lock);
        QFile::setPermissions(work.path("out/risk.tif"), QFile::ReadOwner);
        VERIFY_CONTAINS(work.run("individualrisk", inputs).error, "read-only");
        QVERIFY(earlierFilesAreIntact(work));
    }

    void outputMayNotBeAnInputOrAnotherOutput() {
        const Workspace work;
        const QVariantMap inputs = work.smallAirport();
#ifdef Q_OS_UNIX // elsewhere this makes a shortcut
        QVERIFY(QFile::link(inputs["TRAFFIC"].toString(), work.path("alias.csv")));
        VERIFY_CONTAINS(work.run("individualrisk", inputs +
                                                       QVariantMap{
                                                           { "TRG_TABLE",
                                                             work.path("alias.csv") }})
                            .error,
                        "is also TRAFFIC");
#endif
        VERIFY_CONTAINS(work.run("individualrisk", inputs + QVariantMap{{"TRG_TABLE", work.path("a.gpkg")},
                                                                        {"CONTOURS", work.path("./a.gpkg")}})
                            .error,
                        "is also CONTOURS");
    }

    void layerOfAGeoPackageMayStandBesideTheInputs() {
        const Workspace work;
        const Outcome example = work.run("createexample", {{"OUTPUT", work.path("airport.gpkg")}});
        const auto into = [&](const QString &layer) {
            return work.run(
                "totalriskweight",
                {{"TRAFFIC", example.path("TRAFFIC")},
                 {"TRG_TABLE", QStringLiteral("ogr:dbname='%1' table=\"%2\"").arg(example.path("OUTPUT"), layer)}});
        };
        VERIFY_CONTAINS(into("traffic").error, "is also TRAFFIC");
        QCOMPARE(into("trg").rows("TRG_TABLE").at(0)["scope"].toString(), "total");
        QCOMPARE(readFeatures(example.path("TRAFFIC")).size(), 102);
    }

    void usersTextStaysText_data() {
        QTest::addColumn<QString>("suffix");
        for (const char *suffix : {"csv", "xlsx", "ods", "gpkg"})
            QTest::newRow(suffix) << suffix;
    }
    void usersTextStaysText() {
        QFETCH(QString, suffix);
        const Workspace work;
        const Outcome outcome = work.run(
            "totalriskweight",
            {{"TRAFFIC", work.traffic("06,takeoff,,MET,3000,1\n=1+1,takeoff,,MET,3000,2\nof:=2+2,takeoff,,MET,3000,4")},
             {"TRG_TABLE", work.path("trg." + suffix)}});
        QCOMPARE(outcome.row("TRG_TABLE", {{"movements", 1}})["name"], QVariant("06"));
        QCOMPARE(outcome.row("TRG_TABLE", {{"movements", 2}})["name"].toString(), suffix == "csv" ? "'=1+1" : "=1+1");
        QCOMPARE(outcome.row("TRG_TABLE", {{"movements", 4}})["name"].toString(),
                 suffix == "ods" ? "'of:=2+2" : "of:=2+2");
    }

    void smallLevelsSurviveInAShapefile() {
        const Workspace work;
        const Outcome outcome =
            work.run("individualrisk", work.smallAirport({{"LEVELS", "1.234567e-11"},
                                                          {"CELL_SIZE", 250},
                                                          {"CONTOURS", work.path("new/folder/contours.shp")}}));
        COMPARE_RELATIVE(outcome.rows("CONTOURS").at(0).number("level"), 1.234567e-11, 1e-12);
    }

    void absurdSettingsAreRefused() {
        const Workspace work;
        const auto errorFor = [&](const char *name, const QVariant &value) {
            return work.run("individualrisk", work.smallAirport({{name, value}})).error;
        };
        VERIFY_CONTAINS(errorFor("METEO_SURCHARGE", "nan"), "METEO_SURCHARGE");
        VERIFY_CONTAINS(errorFor("METEO_SURCHARGE", "inf"), "METEO_SURCHARGE");
        VERIFY_CONTAINS(errorFor("CELL_SIZE", 0.001), "CELL_SIZE");
        VERIFY_CONTAINS(errorFor("MODEL", 7), "MODEL '7'");
        VERIFY_CONTAINS(errorFor("EXTENT", "0,9000000,0,9000000 [EPSG:28992]"), "64 million cells");
        VERIFY_CONTAINS(errorFor("EXTENT", "0,nan,0,1000 [EPSG:28992]"), "EXTENT");
    }
};

REGISTER_TEST(OutputsTest);

} // namespace airportrisk::test

#include "outputs_test.moc"
