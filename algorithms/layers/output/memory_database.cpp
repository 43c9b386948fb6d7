#include "algorithms/layers/output/memory_database.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <cerrno>
#include <new>

namespace airportrisk {

namespace {

/// Room beyond what is asked for, which small changes such as those to the triggers can use.
constexpr std::size_t spareBytes = 1 << 20;

} // namespace

MemoryDatabase::MemoryDatabase(QString path) : mPath(std::move(path)), mBytes(nullptr, VSIFree) {
    vsi_l_offset size = 0;
    mBytes.reset(VSIGetMemFileBuffer(mPath.toUtf8().constData(), &size, TRUE));
    if (!mBytes) // GDAL gives no reason, but only does this for a file that is missing or empty
        fail(tr("'%1' cannot be written: %2", fileName(), QString::fromLocal8Bit(VSIStrerror(ENOENT))));
    mSize = size;
    makeRoomFor(0);
}

void MemoryDatabase::require(int status, int expected) const {
    if (status == expected)
        return;
    if (status == SQLITE_NOMEM)
        throw std::bad_alloc();
    // Not every call leaves a message with the database.
    const bool hasMessage = sqlite3_errcode(mDatabase.get()) == status;
    const QString reason = asText(hasMessage ? sqlite3_errmsg(mDatabase.get()) : sqlite3_errstr(status));
    fail(tr("'%1' cannot be written: %2", fileName(), QStringLiteral("SQLite: ") + reason));
}

std::size_t MemoryDatabase::sizeInBytes() const {
    return textFrom("PRAGMA page_count").toULongLong() * textFrom("PRAGMA page_size").toULongLong();
}

void MemoryDatabase::close() {
    if (mDatabase)
        mSize = sizeInBytes();
    mDatabase.reset();
}

void MemoryDatabase::makeRoomFor(std::size_t bytes) {
    if (mDatabase && sizeInBytes() + bytes + spareBytes <= mRoom)
        return;
    close();
    mRoom = mSize + mSize / 4 + 2 * (bytes + spareBytes); // growing by a share keeps the reallocations few
    unsigned char *before = mBytes.release();
    auto *larger = static_cast<unsigned char *>(VSIRealloc(before, mRoom));
    mBytes.reset(larger != nullptr ? larger : before);
    if (larger == nullptr)
        throw std::bad_alloc();
    mDatabase = openDatabase(":memory:", SQLITE_OPEN_READWRITE);
    require(sqlite3_errcode(mDatabase.get())); // a null database gives SQLITE_NOMEM
    require(sqlite3_deserialize(mDatabase.get(), "main", larger, static_cast<sqlite3_int64>(mSize),
                                static_cast<sqlite3_int64>(mRoom), 0));
    execute("PRAGMA journal_mode = OFF");
}

void MemoryDatabase::execute(const QByteArray &sql) const {
    require(sqlite3_exec(mDatabase.get(), sql.constData(), nullptr, nullptr, nullptr));
}

void MemoryDatabase::execute(const Statement &statement) const {
    require(sqlite3_step(statement.get()), SQLITE_DONE);
    require(sqlite3_reset(statement.get()));
}

Statement MemoryDatabase::statement(const QByteArray &sql) const {
    Statement made = prepared(mDatabase, sql);
    if (!made)
        require(sqlite3_errcode(mDatabase.get()));
    return made;
}

QByteArray MemoryDatabase::textFrom(const QByteArray &query) const {
    const Statement rows = statement(query);
    require(sqlite3_step(rows.get()), SQLITE_ROW);
    return reinterpret_cast<const char *>(sqlite3_column_text(rows.get(), 0));
}

void MemoryDatabase::putBack() {
    close();
    const GdalErrors errors;
    VSILFILE *file = VSIFileFromMemBuffer(mPath.toUtf8().constData(), mBytes.release(), mSize, TRUE);
    if (file == nullptr || VSIFCloseL(file) != 0)
        failWithGdalsReason(fileName());
}

} // namespace airportrisk
