#pragma once

#include "algorithms/scenario/scenario_reader.h"
#include "algorithms/shared/table_copy.h"

namespace airportrisk {

/// How a copy of the traffic treats the rows that were spread by shares.
enum class TrafficForm : std::uint8_t {
    AsGiven,     ///< they stay open, for the same shares to spread again
    InFull,      ///< every row has its runway, phase and route; weather years become their mean
    InFullByYear ///< the same, with a whole year's rows for each weather year
};

/// Writes one row per kind of flight and day, with the category and the MTOW filled in and the growth applied.
void copyTraffic(TableCopy copy, const LoadedScenario &loaded, TrafficForm form);

} // namespace airportrisk
