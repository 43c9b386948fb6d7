#pragma once

#include "algorithms/tables/columns.h"

namespace airportrisk {

/// Makes one table of several that stand under each other with different headers. Each cell moves to the column of its
/// name, and every header becomes the same. Reports the columns that a part lacks. Returns false, with an error, if the
/// parts cannot be joined.
bool joinStackedTables(Sheet &sheet, const Schema &schema, const QString &label, Findings &findings);

} // namespace airportrisk
