#pragma once

#include "algorithms/tables/columns.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// Which sheet of a workbook is asked for. With neither a name nor an index, it is the one visible sheet that could be
/// the table.
struct SheetChoice {
    QString name;
    std::optional<int> index; ///< of a layer that names no sheet
};

/// Reads a sheet of an xlsx or ods file with all its rows, none taken for a header, and with its marks. The rows of the
/// other sheets are passed over. A cell that is formatted as a percentage reads as one: 9%. Fails if the choice leaves
/// no sheet, or several.
Sheet readWorkbook(const QString &path, const SheetChoice &choice, const QString &label, const Schema &schema,
                   const Progress &progress);

} // namespace airportrisk
