#pragma once

#include "algorithms/tables/formats/record_listener.h"
#include "engine/common/progress.h"

#include <QJsonValue>

namespace airportrisk {

/// Collects JSON records in a sheet, with a column for each key that any of them has.
class JsonRecords {
public:
    JsonRecords(QString label, RecordListener listener, Progress progress);

    /// Ends the current record, if there is one, and begins the next.
    void start();
    /// Sets a cell of the current record.
    void add(const QString &key, const QJsonValue &value);
    /// Begins a record with the members of an object. Fails if the value is no object.
    void addObject(const QJsonValue &record);
    /// Fails, saying that this is no list of records, unless `isAsExpected`. Without a `fault`, the error names the
    /// next row.
    void require(bool isAsExpected, const QString &fault = {}) const;
    /// Returns the sheet, in which the keys are the header and the first record is row 1.
    Sheet finish();

private:
    void storeRecord();
    /// Rebuilds the sheet with a column for each key, if its header lacks some.
    void widenToAllKeys();

    QString mLabel;
    Progress mProgress;
    RecordListener mListener;
    QStringList mKeys;
    QHash<QString, int> mColumnOfKey;
    qint64 mRow = 0;
    std::vector<std::string> mCells; ///< of that row, by column
    Sheet mSheet;
};

} // namespace airportrisk
