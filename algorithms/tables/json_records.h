#pragma once

#include "algorithms/tables/sheet.h"
#include "engine/common/progress.h"

#include <QJsonValue>

namespace airportrisk {

/// Collects records whose keys may differ.
class JsonRecords {
public:
    JsonRecords(QString label, Progress progress) : mLabel(std::move(label)), mProgress(std::move(progress)) {}

    void start();
    void add(const QString &key, const QJsonValue &value);
    void addObject(const QJsonValue &record);
    /// Without a `fault`, the error names the next row.
    void require(bool isAsExpected, const QString &fault = {}) const;
    /// The keys are the header, and the first record is row 1.
    Sheet toSheet() const;

private:
    QString mLabel;
    Progress mProgress;
    QStringList mKeys;
    QHash<QString, int> mColumnOfKey;
    Sheet mValues;             ///< in the order in which they came
    std::vector<int> mColumns; ///< of each value
};

} // namespace airportrisk
