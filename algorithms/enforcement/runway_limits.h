#pragma once

#include "algorithms/tables/table.h"
#include "engine/enforcement/risk_mass.h"

namespace airportrisk {

/// By the name that the scenarios have for the runway, direction or helipad. Reports a name that neither has traffic
/// for.
std::map<std::string, RunwayLimit> readRunwayLimits(const Table &table, const Scenario &reference,
                                                    const Scenario &actual, Findings &findings);

} // namespace airportrisk
