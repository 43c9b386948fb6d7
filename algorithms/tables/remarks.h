#pragma once

#include "algorithms/tables/columns.h"

#include <map>

namespace airportrisk {

/// Tells remarks, such as a source under the table, from rows of data that merely lack values. A remark could not be a
/// row, or reads as prose, and none of its cells is like the values in its column.
class RemarkSpotter {
public:
    /// The sheet and the columns must outlive the spotter.
    RemarkSpotter(const Sheet &sheet, std::size_t header, const std::vector<Column> &columns, const Schema &schema);

    /// Whether a record, which must not be empty, is a remark.
    bool isRemark(std::size_t record);

private:
    /// Whether a column of numbers has plain digits, which settles most rows at little cost.
    bool hasWholeNumber(std::size_t record) const;
    bool lacksRequired(std::size_t record) const;
    /// Whether prose stands where a row has its required values, or in its first cell if those are not all there.
    bool hasProse(std::size_t record) const;
    /// Whether a cell holds what its column is for: a number, a geometry, or a name that a proper row has too.
    bool fitsColumn(std::string_view cell, const Column &column);

    const Sheet &mSheet;
    std::size_t mHeader;
    const std::vector<Column> &mColumns;
    std::vector<std::size_t> mRequired;                                 ///< the columns that every row must fill
    std::map<std::size_t, std::unordered_set<std::string_view>> mNames; ///< by column, once they are needed
};

/// Reports the remarks, which are not counted. One that would split into the `columns` that are read, as where two
/// exports were joined, is an error.
void reportRemarks(const Sheet &sheet, const std::vector<std::size_t> &records, std::size_t columns,
                   const QString &label, Findings &findings);

} // namespace airportrisk
