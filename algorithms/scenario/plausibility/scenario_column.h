#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Warns where the wanted scenario does not pick what the table's author meant: its name is in a column that is not
/// read as the scenario, or each name stands only on the first row of its block.
void checkScenarioColumn(const Table &allRows, const QString &wanted, Findings &findings);

} // namespace airportrisk
