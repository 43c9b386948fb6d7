#pragma once

#include "algorithms/tables/columns.h"

namespace airportrisk {

/// Where the header, the columns and the data are in a sheet, and how its numbers are written.
struct TableLayout : FoundColumns {
    std::size_t header = 0;
    std::vector<std::size_t> records; ///< none if a required column is missing
};

/// Reports missing or doubtful columns, and every record that is passed over.
TableLayout layoutOf(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings);

/// Says so, once, if a value such as 1.200 is read as a number of thousands.
void reportThousandsMark(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column,
                         const QString &label, Findings &findings);

} // namespace airportrisk
