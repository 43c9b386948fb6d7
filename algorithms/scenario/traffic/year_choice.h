#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// The year of traffic that the user asks for.
struct WantedYear {
    std::optional<int> year;
    int firstMonth = 1; ///< the year runs from the first of this month in `year`
    /// For a reference, which may well be of another year: it is only narrowed if it has that year.
    bool mayBeAbsent = false;
};

/// The year that a cell of the column `year` names, as in 2024, 2024.0 or 2024/25.
std::optional<int> yearIn(std::string_view cell);

/// The rows of the wanted year, by the column `year` or else by their dates; all rows if no year is wanted. Reports a
/// table that does not have that year, and rows that do not tell theirs.
Table rowsOfYear(const Table &traffic, const WantedYear &wanted, DateOrder order, Findings &findings);

} // namespace airportrisk
