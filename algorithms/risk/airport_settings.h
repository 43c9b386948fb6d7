#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// The settings with one airport's own class and surcharge, as far as the table gives them.
ScenarioSettings settingsFor(const QString &airport, const std::optional<Table> &table, ScenarioSettings settings,
                             Findings &findings);

} // namespace airportrisk
