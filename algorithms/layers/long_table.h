#pragma once

#include <qgsfields.h>

#include <QCryptographicHash>

#include <future>
#include <memory>
#include <unordered_map>

struct sqlite3;

namespace airportrisk {

/// Fills the one empty table of a GeoPackage in /vsimem/ through SQLite itself, on a second thread. GDAL takes several
/// times as long over millions of rows. It is for numbers and a few different texts; any failure throws std::bad_alloc,
/// since all is in memory.
class LongTable {
public:
    LongTable(QString path, const QgsFields &fields);

    void add(const QVector<QVariant> &values);
    /// Writes the file, with its seal.
    void finish();

private:
    struct Cell {
        enum Kind : std::uint8_t { Null, Integer, Real, Text };
        Kind kind = Null;
        double number = 0;
        const QByteArray *text = nullptr;
    };

    Cell cellOf(const QVariant &value, Cell::Kind kind);
    void handOver();
    void insert(const std::vector<Cell> &cells) const;

    QString mPath;
    std::unique_ptr<sqlite3, int (*)(sqlite3 *)> mDatabase;
    QByteArray mInsertion;
    QByteArray mTriggers;
    std::vector<Cell::Kind> mKinds;
    std::unordered_map<const QChar *, std::pair<QString, QByteArray>> mTexts;
    std::vector<Cell> mCells;
    qint64 mRows = 0;
    QCryptographicHash mSeal{QCryptographicHash::Sha1};
    std::string mSealedBytes;
    std::future<void> mInserting; ///< last, so that it ends before what it uses
};

} // namespace airportrisk
