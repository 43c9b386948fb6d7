#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Returns `settings` for one airport, with its own class and surcharge as far as the table gives them.
ScenarioSettings settingsFor(const QString &airport, const std::optional<Table> &table, ScenarioSettings settings,
                             Findings &findings);

} // namespace airportrisk
