#pragma once

#include "algorithms/tables/formats/record_listener.h"
#include "engine/common/progress.h"

#include <QJsonValue>

namespace airportrisk {

/// Collects records whose keys may differ. With a schema, a long log is reduced as it comes.
class JsonRecords {
public:
    JsonRecords(QString label, RecordListener listener, Progress progress);

    void start();
    void add(const QString &key, const QJsonValue &value);
    void addObject(const QJsonValue &record);
    /// Without a `fault`, the error names the next row.
    void require(bool isAsExpected, const QString &fault = {}) const;
    /// The keys are the header, and the first record is row 1.
    Sheet finish();

private:
    void storeRecord();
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
