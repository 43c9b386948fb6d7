#pragma once

#include "algorithms/layers/output/sqlite_support.h"

#include <QString>

namespace airportrisk {

/// A database in /vsimem/, which SQLite changes in GDAL's own memory: a copy of a large one takes as long as filling
/// it. Any failure throws std::bad_alloc.
class MemoryDatabase {
public:
    /// The file is gone until `putBack`.
    explicit MemoryDatabase(QString path);

    /// It cannot grow by itself. No statement or transaction may be open.
    void makeRoomFor(std::size_t bytes);
    void execute(const QByteArray &sql) const;
    Statement statement(const QByteArray &sql) const;
    /// The first value that the query gives.
    QByteArray textFrom(const QByteArray &query) const;
    void putBack();

private:
    void close();

    QString mPath;
    std::unique_ptr<unsigned char, void (*)(void *)> mBytes;
    std::size_t mSize = 0;
    std::size_t mRoom = 0;
    Database mDatabase{nullptr, sqlite3_close};
};

/// In memory, nothing else can fail.
inline void expectMemory(bool succeeded) {
    if (!succeeded)
        throw std::bad_alloc();
}

} // namespace airportrisk
