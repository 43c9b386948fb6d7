#pragma once

#include "algorithms/layers/output/long_rows.h"
#include "engine/common/progress.h"

#include <qgsfields.h>

#include <atomic>
#include <future>
#include <optional>

namespace airportrisk {

/// Fills the one empty table of a GeoPackage in /vsimem/ through SQLite itself, on a thread of its own. Through GDAL, a
/// run with millions of rows takes over twice as long; docs/performance.md has the figures.
class LongTable {
public:
    /// Starts filling the table. `progress` is only asked about cancelling.
    LongTable(QString path, const QgsFields &fields, LongRows rows, const Progress &progress);
    /// Stops the filling if it is still going on.
    ~LongTable() { mIsAbandoned = true; }
    LongTable(const LongTable &) = delete;
    LongTable &operator=(const LongTable &) = delete;

    /// Waits for the rows and seals the file. Rethrows what went wrong while filling.
    void finish();

private:
    enum class Kind : std::uint8_t { Integer, Real, Text };

    /// Visits the rows, and throws `Cancelled` if the run is cancelled or this object is being destroyed.
    void forEachRow(const LongRows::Visitor &visit) const;
    void fill() const;
    /// Returns what `checksumOf` would give for the filled table, without reading it.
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
