#pragma once

#include "algorithms/tables/table.h"
#include "engine/enforcement/risk_mass.h"

namespace airportrisk {

/// Reads the limits, and returns them by the name that the scenarios have for the runway, direction or helipad. It
/// reports a name that neither scenario has traffic for.
std::map<std::string, RunwayLimit> readRunwayLimits(const Table &table, const Scenario &reference,
                                                    const Scenario &actual, Findings &findings);

} // namespace airportrisk
