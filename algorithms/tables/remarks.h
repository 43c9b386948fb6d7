#pragma once

#include "algorithms/tables/findings/findings.h"
#include "algorithms/tables/formats/sheet.h"

namespace airportrisk {

/// Reports the records that have only a text in their first cell, and are not counted. One that would split into the
/// `columns` that are read, as where two exports were joined, is an error.
void reportRemarks(const Sheet &sheet, const std::vector<std::size_t> &records, std::size_t columns,
                   const QString &label, Findings &findings);

} // namespace airportrisk
