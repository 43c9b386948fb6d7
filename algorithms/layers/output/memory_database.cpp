#include "algorithms/layers/output/memory_database.h"

#include <cpl_vsi.h>

namespace airportrisk {

namespace {

constexpr std::size_t spareBytes = 1 << 20;

std::size_t sizeOfDatabase(const Database &database) {
    sqlite3_int64 size = 0;
    expectMemory(sqlite3_serialize(database.get(), "main", &size, SQLITE_SERIALIZE_NOCOPY) != nullptr);
    return static_cast<std::size_t>(size);
}

} // namespace

MemoryDatabase::MemoryDatabase(QString path) : mPath(std::move(path)), mBytes(nullptr, VSIFree) {
    vsi_l_offset size = 0;
    mBytes.reset(VSIGetMemFileBuffer(mPath.toUtf8().constData(), &size, TRUE));
    expectMemory(mBytes != nullptr);
    mSize = size;
    makeRoomFor(0);
}

void MemoryDatabase::close() {
    if (mDatabase)
        mSize = sizeOfDatabase(mDatabase);
    mDatabase.reset();
}

void MemoryDatabase::makeRoomFor(std::size_t bytes) {
    if (mDatabase && sizeOfDatabase(mDatabase) + bytes + spareBytes <= mRoom)
        return;
    close();
    mRoom = mSize + mSize / 4 + 2 * (bytes + spareBytes);
    unsigned char *before = mBytes.release();
    auto *larger = static_cast<unsigned char *>(VSIRealloc(before, mRoom));
    mBytes.reset(larger != nullptr ? larger : before);
    expectMemory(larger != nullptr);
    mDatabase = openDatabase(":memory:", SQLITE_OPEN_READWRITE);
    expectMemory(mDatabase && sqlite3_deserialize(mDatabase.get(), "main", larger, static_cast<sqlite3_int64>(mSize),
                                                  static_cast<sqlite3_int64>(mRoom), 0) == SQLITE_OK);
    execute("PRAGMA journal_mode = OFF");
}

void MemoryDatabase::execute(const QByteArray &sql) const {
    expectMemory(sqlite3_exec(mDatabase.get(), sql.constData(), nullptr, nullptr, nullptr) == SQLITE_OK);
}

Statement MemoryDatabase::statement(const QByteArray &sql) const {
    Statement made = prepared(mDatabase, sql);
    expectMemory(made != nullptr);
    return made;
}

QByteArray MemoryDatabase::textFrom(const QByteArray &query) const {
    const Statement rows = statement(query);
    expectMemory(sqlite3_step(rows.get()) == SQLITE_ROW);
    return reinterpret_cast<const char *>(sqlite3_column_text(rows.get(), 0));
}

void MemoryDatabase::putBack() {
    close();
    VSILFILE *file = VSIFileFromMemBuffer(mPath.toUtf8().constData(), mBytes.release(), mSize, TRUE);
    expectMemory(file != nullptr && VSIFCloseL(file) == 0);
}

} // namespace airportrisk
