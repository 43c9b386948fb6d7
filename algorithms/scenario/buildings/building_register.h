#pragma once

#include "algorithms/scenario/buildings/building_ids.h"
#include "algorithms/tables/row_account.h"
#include "engine/common/progress.h"

#include <QDate>

namespace airportrisk {

/// The rows of a register that count, and which of them are objects that are only planned.
struct ValidRows {
    Table table;
    std::vector<bool> isPlanned;               ///< by row
    std::vector<std::size_t> goneRecords = {}; ///< left out, for their object is demolished, withdrawn or never built
};

/// Keeps the rows that hold on a date, by default today, and of each object only its latest version. Demolished,
/// withdrawn and never-built objects are left out. All of that is reported.
ValidRows validRows(const Table &table, const QDate &date, Findings &findings, const Progress &progress);

/// Drops a row that repeats an earlier one's id, geometry and `amounts`; warns of an id that repeats otherwise.
ValidRows withoutRepeats(const ValidRows &valid, const std::vector<const Field *> &amounts, Findings &findings);

/// Returns what each row that was left out carries, so that an account has no object twice: a repeat or another version
/// of an object carries nothing. `counted` has the keys of the objects that are in an account already, and gets those
/// of this table added.
Amount amountOfLeftOut(const ValidRows &valid, const Amount &amount, QSet<QString> &counted);

} // namespace airportrisk
