#pragma once

#include "algorithms/layers/output/sqlite_support.h"

#include <QString>

namespace airportrisk {

/// Lets SQLite change a database in /vsimem/ in GDAL's own buffer, since copying a large one takes as long as filling
/// it. Each function fails with SQLite's reason, or throws std::bad_alloc if that is a lack of memory.
class MemoryDatabase {
public:
    /// Takes the file's buffer over from GDAL, so the file is gone until `putBack`.
    explicit MemoryDatabase(QString path);

    /// Makes sure that the buffer can take this many more bytes, for SQLite cannot enlarge it. No statement or
    /// transaction may be open.
    void makeRoomFor(std::size_t bytes);
    void execute(const QByteArray &sql) const;
    /// Runs a prepared statement that gives no rows, and leaves it ready to be run again.
    void execute(const Statement &statement) const;
    Statement statement(const QByteArray &sql) const;
    /// Returns the first value that the query gives, as text.
    QByteArray textFrom(const QByteArray &query) const;
    /// Closes the database and hands the buffer back to GDAL, as the file that it was.
    void putBack();

private:
    std::size_t sizeInBytes() const;
    void close();
    /// Fails unless a call to SQLite has returned the expected status.
    void require(int status, int expected = SQLITE_OK) const;
    QString fileName() const { return mPath.section('/', -1); }

    QString mPath;
    std::unique_ptr<unsigned char, void (*)(void *)> mBytes;
    std::size_t mSize = 0; ///< of the database, when it was last closed
    std::size_t mRoom = 0; ///< the size of the buffer
    Database mDatabase{nullptr, sqlite3_close};
};

} // namespace airportrisk
