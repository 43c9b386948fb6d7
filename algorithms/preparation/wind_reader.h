#pragma once

#include "algorithms/tables/date_reader.h"
#include "engine/wind/wind.h"

namespace airportrisk {

/// What is asked of a table of wind.
struct WantedWind {
    QString station; ///< may be empty if the table has only one
    HoursOfDay hours;
    bool usesGusts = true;
    DateOrder dateOrder = DateOrder::FromColumn;
};

/// The measurements that count, of one station and of years that are complete enough.
struct WindRecord {
    std::vector<Wind> winds; ///< in the order of time; not empty unless an error was found
    QString station;         ///< empty if the table names none
    bool isOfGusts = false;
};

/// Reads a table that `windTable` declares, and accounts for each of its rows.
WindRecord readWind(Table table, const WantedWind &wanted, Findings &findings);

} // namespace airportrisk
