#pragma once

#include "algorithms/tables/columns.h"

namespace airportrisk {

/// The records of a sheet that are not among a table's rows, by reason.
class SkippedRecords {
public:
    struct Group {
        QString reason; ///< a phrase that can follow "rows"
        bool isData;    ///< false for titles, remarks, totals and the like
        std::vector<std::size_t> records;
    };

    void add(std::size_t record, const QString &reason, bool isData);
    /// In the order in which their reasons first came up.
    const std::vector<Group> &groups() const { return mGroups; }

private:
    std::vector<Group> mGroups;
    QHash<QString, std::size_t> mGroupOfReason;
};

/// Where the header, the columns and the data are in a sheet, and how its numbers are written.
struct TableLayout : FoundColumns {
    std::size_t header = 0;
    std::vector<std::size_t> records;      ///< none if a required column is missing
    std::vector<std::size_t> totals;       ///< the skipped records that hold a total
    std::vector<std::size_t> laterHeaders; ///< the records that repeat the header
    SkippedRecords skipped;                ///< every other record but the header
};

/// Finds the layout of a sheet under a schema. Reports missing or doubtful columns, and the remarks that it passes
/// over.
TableLayout layoutOf(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings);

/// Reports the first value of a column, such as 1.200, whose mark is read as one of thousands though it could be the
/// decimal one.
void reportThousandsMark(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column,
                         const QString &label, Findings &findings);

} // namespace airportrisk
