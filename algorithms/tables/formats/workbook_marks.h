#pragma once

#include <QString>

#include <functional>
#include <set>
#include <vector>

namespace airportrisk {

/// The place of a cell: its row as the user sees it, from 1, and its column, from 0.
using CellPlace = std::pair<qint64, std::size_t>;

/// Cells that a spreadsheet shows as one, with the value of the top left one.
struct MergedCells {
    qint64 firstRow;
    qint64 lastRow;
    std::vector<std::size_t> columns; ///< never empty; the first has the value
};

/// What the author of a workbook sees in a sheet, beyond the text of its cells.
struct WorkbookMarks {
    QString sheetName;
    std::vector<MergedCells> merges;
    std::set<qint64> hiddenRows;
    std::set<std::size_t> hiddenColumns;
    std::set<CellPlace> textCells; ///< only those with a digit and a point or comma, which may be taken for numbers
    std::set<CellPlace> formulasWithoutValue;
    std::set<CellPlace> formulaErrors;

    /// Follows cells to other columns. The hidden columns belong to no row, and are left to the caller.
    void moveCells(const std::function<std::size_t(const CellPlace &)> &newColumnOf);
};

} // namespace airportrisk
