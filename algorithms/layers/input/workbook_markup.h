#pragma once

#include "algorithms/tables/formats/workbook_marks.h"

#include <QStringList>

#include <map>

namespace airportrisk {

/// What a workbook's XML says of one sheet, and GDAL does not pass on.
struct SheetMarkup {
    WorkbookMarks marks;                     ///< without the name and the text cells
    std::vector<CellPlace> textCells;        ///< all of them
    std::map<CellPlace, double> percentages; ///< the fraction in each cell that is shown as a percentage
    /// The columns of the filled cells, for each row of an ods file in which GDAL may shift them: it counts a run of
    /// cells under a merge as one.
    std::map<qint64, std::vector<std::size_t>> filledColumns;
};

/// The part of a sheet that holds cells. Markup beyond it is dropped, since a file may format a million empty rows.
struct SheetExtent {
    qint64 rows;
    std::size_t columns;
};

/// Reads the markup of one sheet of an xlsx file.
SheetMarkup markupOfXlsx(const QString &path, const QString &sheetName, const SheetExtent &extent);
/// Reads the markup of one sheet of an ods file.
SheetMarkup markupOfOds(const QString &path, const QString &sheetName, const SheetExtent &extent);

/// Returns the names of the sheets that an xlsx file hides.
QStringList hiddenSheetsOfXlsx(const QString &path);
/// Returns the names of the sheets that an ods file hides.
QStringList hiddenSheetsOfOds(const QString &path);

} // namespace airportrisk
