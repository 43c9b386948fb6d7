#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/layer_writer.h"
#include "algorithms/layers/users_work.h"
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

private slots:
    void aLongTableKeepsEveryValue() {
        const Workspace work;
        LayerLayout layout = LayerLayout().integer("number", {}).text("name", {}).real("risk", {});
        layout.isLong = true;
        LayerWriter table(layout);
        const QString path = QStringLiteral("/vsimem/the user's long one.gpkg");
        table.openFile(path, path);
        const auto rowAt = [](int row) -> QVector<QVariant> {
            return {row, row % 3 == 0 ? QVariant() : QStringLiteral("é%1").arg(row),
                    row % 7 == 0 ? QVariant() : row * 1e-13};
        };
        for (int row = 0; row < 20123; ++row)
            table.add(rowAt(row));
        table.closeFile();
        const QString file = work.write("long.gpkg", QByteArray::fromStdString(std::string(bytesInMemory(path))));
        const QList<Record> rows = readFeatures(file);
        QCOMPARE(workThatWouldBeLost(file, path), "");
        QCOMPARE(keepLayerIfEdited(file, QFileInfo(path).completeBaseName(), work.path("backup.gpkg")), "");
        VSIUnlink(path.toUtf8().constData());
        QCOMPARE(rows.size(), 20123);
        for (int row = 0; row < 20123; ++row)
            for (int field = 0; field < 3; ++field)
                QVERIFY(compat::isNull(rowAt(row)[field])
                            ? compat::isNull(rows[row].feature.attribute(field + 1))
                            : rows[row].feature.attribute(field + 1) == rowAt(row)[field]);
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
        QCOMPARE(readFeatures(example.path("TRAFFIC")).size(), 96);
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
