#pragma once

#include "algorithms/tables/formats/sheet.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// A sheet of an xlsx or ods file with all its rows, none taken for a header. Without a `sheetName`, the one sheet in
/// which the most headers are recognised. A cell that is formatted as a percentage reads as one: 9%.
Sheet readWorkbook(const QString &path, const QString &sheetName, const QString &label, const HeaderScore &score,
                   const Progress &progress);

/// Empty if there is no such sheet.
QString nameOfSheet(const QString &path, int index);

} // namespace airportrisk
