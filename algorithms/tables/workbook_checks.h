#pragma once

#include "algorithms/tables/table_layout.h"

namespace airportrisk {

/// Names the sheet of a workbook that is read, and reports where its author may see something else than what is read:
/// hidden rows and columns, formulas that have no value, and text among numbers. It does nothing for another kind of
/// file.
void checkWorkbook(const Sheet &sheet, const TableLayout &layout, const QString &label, Findings &findings);

} // namespace airportrisk
