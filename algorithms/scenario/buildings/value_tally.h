#pragma once

#include "algorithms/tables/table.h"

#include <QHash>

namespace airportrisk {

/// Counts how often each text occurs in a table, for a message that lists them.
class ValueTally {
public:
    /// Counts one more row with this value.
    void add(const QString &value, const Row &row);
    bool isEmpty() const { return mEntries.empty(); }
    /// Lists the values with their number and first row, the most frequent first. A long list is cut short, and says
    /// so.
    QString inWords() const;

private:
    struct Entry {
        QString value;
        qint64 firstRow = 0;
        qint64 count = 0;
    };

    std::vector<Entry> mEntries;
    QHash<QString, std::size_t> mIndexOf;
};

} // namespace airportrisk
