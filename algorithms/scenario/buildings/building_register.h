#pragma once

#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/tables/table.h"
#include "engine/common/progress.h"

#include <QDate>

namespace airportrisk {

/// Returns a key that is the same for every way to write one id of the BAG, the Dutch register of buildings: with or
/// without its prefix and its leading zeros. Any other id stays as it is.
QString idKey(const QString &id);
/// Returns the key of the row's id, and reports an id that a spreadsheet has rounded.
QString idKeyOf(const Row &row, const Table &table, const Field &field = fields::objectId);

/// The rows of a register that count, and which of them are objects that are only planned.
struct ValidRows {
    Table table;
    std::vector<bool> isPlanned; ///< by row
};

/// Keeps the rows that hold on a date, by default today, and of each object only its latest version. Demolished,
/// withdrawn and never-built objects are left out. All of that is reported.
ValidRows validRows(const Table &table, const QDate &date, Findings &findings, const Progress &progress);

/// Drops a row that repeats an earlier one's id, geometry and `amounts`; warns of an id that repeats otherwise.
ValidRows withoutRepeats(const ValidRows &valid, const std::vector<const Field *> &amounts, Findings &findings);

} // namespace airportrisk
