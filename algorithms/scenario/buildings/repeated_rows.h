#pragma once

#include "algorithms/scenario/buildings/building_register.h"

namespace airportrisk {

/// Warns of the rows without an id that are the same as an earlier row in all but a row number. They may be flats that
/// share a point, so they stay. The table must have been read with `Schema::comparesRows`.
void warnOfCopiedRows(const Table &table, Findings &findings);

/// Returns the rows of receptors or people that count on a date. A row that repeats the `amounts` of an object or of a
/// main address is left out, and any other repeat gives a warning.
ValidRows distinctRows(const Table &table, const QDate &date, const std::vector<const Field *> &amounts,
                       Findings &findings, const Progress &progress);

} // namespace airportrisk
