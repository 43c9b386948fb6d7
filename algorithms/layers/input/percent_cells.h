#pragma once

#include <QString>

#include <map>

namespace airportrisk {

/// The stored fraction of each cell, by its row from 1 and its column from 0.
using PercentCells = std::map<std::pair<qint64, int>, double>;

/// Finds the cells in one sheet of an xlsx or ods file that a spreadsheet shows as a percentage. It reads the file's
/// XML, because GDAL gives 9 % as 0.09 and tells nothing of the format.
PercentCells percentCellsOf(const QString &path, const QString &sheetName);

} // namespace airportrisk
