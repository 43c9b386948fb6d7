#pragma once

#include "algorithms/tables/table_layout.h"

namespace airportrisk {

/// Gives a workbook's merged cells their value in every row, in their first column. A row without any cell of its own
/// stays empty, so that a tall row counts once. A header that is merged over several rows stands in one of them.
void fillMergedCells(Sheet &sheet, const Schema &schema);

/// Reports the merged cells whose meaning is in doubt: an amount over several rows, and a header or value over several
/// columns.
void checkMergedCells(const Sheet &sheet, const TableLayout &layout, const QString &label, Findings &findings);

} // namespace airportrisk
