#pragma once

#include "algorithms/layers/output/long_rows.h"
#include "engine/common/progress.h"

#include <qgsfields.h>

#include <atomic>
#include <future>
#include <optional>

namespace airportrisk {

/// Fills the one empty table of a GeoPackage in /vsimem/ through SQLite itself, while the caller goes on. GDAL takes
/// several times as long over millions of rows. Any failure throws std::bad_alloc, since all is in memory.
class LongTable {
public:
    /// `progress` is only asked about cancelling.
    LongTable(QString path, const QgsFields &fields, LongRows rows, const Progress &progress);
    ~LongTable() { mIsAbandoned = true; }
    LongTable(const LongTable &) = delete;
    LongTable &operator=(const LongTable &) = delete;

    /// Waits for the rows, and seals the file.
    void finish();

private:
    enum class Kind : std::uint8_t { Integer, Real, Text };

    void forEachRow(const LongRows::Visitor &visit) const;
    void fill() const;
    QByteArray checksum() const;

    QString mPath;
    QStringList mNames;
    std::vector<Kind> mKinds;
    LongRows mRows;
    std::vector<std::vector<std::optional<std::string>>> mTexts; ///< per pattern and field
    Progress mProgress;
    std::atomic<bool> mIsAbandoned{false};
    std::future<void> mFilling; ///< last, so that it ends before what it uses
};

} // namespace airportrisk
