#include "algorithms/layers/input/table_source.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/tables/log_reducer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <gdal_utils.h>

namespace airportrisk::test {

class LongLogsTest : public QObject {
    Q_OBJECT

    static constexpr int flights = 160000;

    /// Of every four flights one is in each quarter, and of every five one is excluded.
    static QByteArray log(const QByteArray &lastRows = {}) {
        QByteArray text = "id,date,runway,phase,category,mtow_kg,remark\n";
        for (int flight = 0; flight < flights; ++flight)
            text += QStringLiteral("%1,2024-%2-15 %3:%4,06,takeoff,%5,1000,\"two\nlines\"\n")
                        .arg(flight)
                        .arg(1 + 3 * (flight % 4))
                        .arg(flight % 23)
                        .arg(10 + flight % 49)
                        .arg(flight % 5 == 0 ? "Excluded" : "Licht1500")
                        .toUtf8();
        return text + lastRows;
    }

    static void checkSums(const Workspace &work, const QString &path) {
        const Outcome outcome = work.run("totalriskweight", {{"TRAFFIC", path}, {"QUARTERS", "TEMPORARY_OUTPUT"}});
        COMPARE_RELATIVE(outcome.number("TRG"), 0.8 * flights * 1.58e-6, 1e-9);
        QCOMPARE(outcome.rows("QUARTERS").size(), 4);
        for (const Record &quarter : outcome.rows("QUARTERS"))
            QCOMPARE(quarter.number("movements"), 32000.0);
        VERIFY_CONTAINS(outcome.warnings, "each of its 160000 rows");
        VERIFY_CONTAINS(outcome.warnings, "32000 row(s) with 32000 movements are left out");
        VERIFY_CONTAINS(outcome.notes, "rows that repeat an earlier one");
    }

private slots:
    void repeatedRowsAreCountedButNotKept() {
        const Workspace work;
        const QString path = work.write("log.csv", log());
        Findings findings;
        const Table table = TableSource("TRAFFIC", path).read(trafficTable().schema(), findings, {});
        QCOMPARE(table.size(), LogReducer::keptAsTheyAre + 8);
        checkSums(work, path);

        const QString package = work.path("log.gpkg");
        GDALDatasetH source = GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr);
        GDALClose(GDALVectorTranslate(package.toUtf8().constData(), nullptr, 1, &source, nullptr, nullptr));
        GDALClose(source);
        checkSums(work, package);
    }

    void jsonLinesAreReducedAlike() {
        const Workspace work;
        const auto lines = [](const QByteArray &lateMember) {
            QByteArray text;
            for (int flight = 0; flight < flights; ++flight)
                text += QStringLiteral("{'id':%1,'date':'2024-%2-15','runway':'06','phase':'takeoff','category':'%3',"
                                       "'mtow_kg':1000%4}\n")
                            .arg(flight)
                            .arg(1 + 3 * (flight % 4))
                            .arg(flight % 5 == 0 ? "Excluded" : "Licht1500")
                            .arg(QLatin1String(flight == flights - 1 ? lateMember : ""))
                            .toUtf8();
            return text.replace('\'', '"');
        };
        const QString path = work.write("log.jsonl", lines({}));
        Findings findings;
        QCOMPARE(TableSource("TRAFFIC", path).read(trafficTable().schema(), findings, {}).size(),
                 LogReducer::keptAsTheyAre + 8);
        checkSums(work, path);
        checkSums(work, work.write("remark.jsonl", lines(",'remark':'late'")));
        VERIFY_CONTAINS(
            work.run("totalriskweight", {{"TRAFFIC", work.write("late.jsonl", lines(",'period':'noon?'"))}}).error,
            "row 160000, period 'noon?'");
    }

    void everyWeightCountsAsItIs() {
        const Workspace work;
        QByteArray text = "runway,phase,category,mtow_kg\n";
        double expected = 0;
        for (int row = 0; row < 30000; ++row) {
            const double tonnes = 0.7 + 0.00016 * (row * 7919 % 30000);
            text += "06,takeoff,," + QByteArray::number(1000 * tonnes, 'f', 2) + "\n06,takeoff,MET," +
                    QByteArray::number(3000 * tonnes, 'f', 2) + '\n';
            expected += 1.58e-6 * tonnes + (3 * tonnes > 12 ? 0 : 1.051e-6 * 3 * tonnes);
        }
        const Outcome outcome =
            work.run("totalriskweight", {{"TRAFFIC", work.write("own.csv", text)}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        COMPARE_RELATIVE(outcome.number("TRG"), expected, 1e-9);
        QCOMPARE(outcome.row("TRG_TABLE", {{"name", "Licht1500"}}).number("movements"), 5000.0);
        VERIFY_CONTAINS(
            work.run("totalriskweight",
                     {{"TRAFFIC", work.write("own.csv", text + "06,takeoff,MET,1\n06,takeoff,MET,heavy\n")}})
                .error,
            "row 60003");
    }

    void aLateFaultKeepsItsRow() {
        const Workspace work;
        const QByteArray late =
            "a,2024-01-15 25:61,06,takeoff,Licht1500,1000,\nb,2024-01-15,06,takeoff,Licht1500,1000,,more\n";
        const QString error = work.run("totalriskweight", {{"TRAFFIC", work.write("log.csv", log(late))},
                                                           {"QUARTERS", "TEMPORARY_OUTPUT"}})
                                  .error;
        VERIFY_CONTAINS(error, "row 320002, date '2024-01-15 25:61'");
        VERIFY_CONTAINS(error, "row 320003");
    }

    void everyEncodingHoldsAcrossBlocks() {
        const QString name = QStringLiteral("Zürich€");
        const QString rows = "runway,phase\n" + (name + ",\U0001F600\n").repeated(200000);
        const QByteArray lateLatin = "runway,phase\n" + QByteArray("plain,x\n").repeated(199999) + "Z\xFCrich\x80,x\n";
        const QByteArray wide = "\xFF\xFE" + QByteArray(reinterpret_cast<const char *>(rows.utf16()), 2 * rows.size());
        for (const QByteArray &content : {rows.toUtf8(), wide, lateLatin}) {
            const Workspace work;
            Findings findings;
            const Table table = TableSource("T", work.write("t.csv", content)).read(Schema(), findings, {});
            QCOMPARE(table.sheet().size(), std::size_t{200001});
            QCOMPARE(table.sheet().cells(200000).front(), name);
            for (std::size_t record = 1; record < 200000; ++record)
                QVERIFY(table.sheet().cell(record, 0) == table.sheet().cell(1, 0) &&
                        table.sheet().cell(record, 1) == table.sheet().cell(1, 1));
        }
    }
};

REGISTER_TEST(LongLogsTest);

} // namespace airportrisk::test

#include "algorithms/scenario/schema/traffic_tables.h"
#include "long_logs_test.moc"
