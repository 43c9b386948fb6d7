#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Warns where traffic and shares were read by the rules, but may be meant otherwise: a runway that is left empty under
/// the one above, years of a forecast among the weather years, and shares of a scenario that the traffic lacks.
/// `allTables` are those of the airport, before a scenario was picked.
void checkSpreading(const LoadedScenario &loaded, const InputTables &allTables, Findings &findings);

} // namespace airportrisk
