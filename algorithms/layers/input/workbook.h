#pragma once

#include "algorithms/tables/formats/sheet.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// Reads a sheet of an xlsx or ods file with all its rows, none taken for a header. Without a `sheetName`, it is the
/// one sheet in which the most headers are recognised, and a tie fails. A cell that is formatted as a percentage reads
/// as one: 9%.
Sheet readWorkbook(const QString &path, const QString &sheetName, const QString &label, const HeaderScore &score,
                   const Progress &progress);

/// Returns the name of the sheet with this index, or an empty text if there is none.
QString nameOfSheet(const QString &path, int index);

} // namespace airportrisk
