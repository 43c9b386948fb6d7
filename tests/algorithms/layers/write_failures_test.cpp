#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/output/layer_writer.h"
#include "algorithms/layers/output/memory_database.h"
#include "tests/support/test_registry.h"

#include <qgsexception.h>

#include <cerrno>

namespace airportrisk::test {

class WriteFailuresTest : public QObject {
    Q_OBJECT

    const QString mFolder = QStringLiteral("/vsimem/write-failures");

    /// Returns the error that the user would get.
    static QString errorOf(const std::function<void()> &job) {
        try {
            job();
        } catch (const QgsProcessingException &failure) {
            return failure.what();
        } catch (const std::bad_alloc &) {
            return "out of memory";
        }
        return "no error";
    }

    QString emptyPackage() const {
        QString path = mFolder + "/parts.gpkg";
        LayerWriter table(LayerLayout().integer("number", {}));
        table.openFile(path, path);
        table.closeFile();
        return path;
    }

private slots:
    void init() { VSIMkdir(qPrintable(mFolder), 0700); }
    void cleanup() { VSIRmdirRecursive(qPrintable(mFolder)); }

    void aFileNamesGdalsReason() {
        // GDAL refuses to let such a file grow beyond its length.
        const QString error = errorOf([&] { writeGdalFileOrFail(mFolder + "/a||maxlength=2", "abc", "shown.csv"); });
        VERIFY_CONTAINS(error, "'shown.csv' cannot be written: Maximum file size reached");
    }

    void aFileNamesTheSystemsReasonIfGdalHasNone() {
        QCOMPARE(errorOf([&] { writeGdalFileOrFail(mFolder, "abc", "shown.csv"); }),
                 "'shown.csv' cannot be written: " + QString::fromLocal8Bit(VSIStrerror(EISDIR)));
    }

    void gdalsLackOfMemoryStaysOne() {
        const GdalErrors errors;
        CPLError(CE_Failure, CPLE_OutOfMemory, "Cannot extend in-memory file");
        QCOMPARE(errorOf([] { failWithGdalsReason("shown.csv"); }), "out of memory");
    }

    void aDatabaseNamesSqlitesReason() {
        const MemoryDatabase database(emptyPackage());
        const QString start = "'parts.gpkg' cannot be written: SQLite: ";
        QCOMPARE(errorOf([&] { database.execute("DELETE FROM absent"); }), start + "no such table: absent");
        QCOMPARE(errorOf([&] { database.statement("SELECT absent FROM parts"); }), start + "no such column: absent");
        const Statement insertion = database.statement("INSERT INTO parts (fid) VALUES (1)");
        QCOMPARE(errorOf([&] { database.execute(insertion); }), "no error");
        QCOMPARE(errorOf([&] { database.execute(insertion); }), start + "UNIQUE constraint failed: parts.fid");
    }

    void aFileThatIsMissingOrNoDatabaseIsSaidToBeSo() {
        const QString path = mFolder + "/text.gpkg";
        const auto open = [&] { MemoryDatabase(path).textFrom("SELECT name FROM sqlite_master"); };
        VERIFY_CONTAINS(errorOf(open), QString::fromLocal8Bit(VSIStrerror(ENOENT)));
        writeGdalFileOrFail(path, std::string(4096, 'x'), path);
        VERIFY_CONTAINS(errorOf(open), "file is not a database");
    }

    void sqlitesLackOfMemoryStaysOne() {
        const MemoryDatabase database(emptyPackage());
        const sqlite3_int64 softLimit = sqlite3_soft_heap_limit64(-1);
        const sqlite3_int64 hardLimit = sqlite3_hard_heap_limit64(sqlite3_memory_used() + 1000000);
        const bool countsMemory = sqlite3_memory_used() > 0;
        const QString error = errorOf([&] { database.textFrom("SELECT length(randomblob(50000000))"); });
        sqlite3_hard_heap_limit64(hardLimit);
        sqlite3_soft_heap_limit64(softLimit);
        if (!countsMemory)
            QSKIP("This SQLite does not count its memory, so it cannot be limited.");
        QCOMPARE(error, "out of memory");
    }
};

REGISTER_TEST(WriteFailuresTest);

} // namespace airportrisk::test

#include "write_failures_test.moc"
