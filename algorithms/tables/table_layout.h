#pragma once

#include "algorithms/tables/columns.h"

namespace airportrisk {

/// Where the header, the columns and the data are in a sheet, and how its numbers are written.
struct TableLayout : FoundColumns {
    std::size_t header = 0;
    std::vector<std::size_t> records; ///< none if a required column is missing
};

/// Finds the layout of a sheet under a schema. Reports missing or doubtful columns, and the totals, remarks and other
/// records with text that it passes over.
TableLayout layoutOf(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings);

/// Reports the first value of a column, such as 1.200, whose mark is read as one of thousands though it could be the
/// decimal one.
void reportThousandsMark(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column,
                         const QString &label, Findings &findings);

} // namespace airportrisk
