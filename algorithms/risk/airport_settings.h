#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// The columns of AIRPORTS, the table that gives single airports a class or a meteo surcharge of their own.
const Schema &airportSettingsSchema();

/// Returns `settings` for one airport, with its own class and surcharge as far as the table gives them.
ScenarioSettings settingsFor(const QString &airport, const std::optional<Table> &table, ScenarioSettings settings,
                             Findings &findings);

} // namespace airportrisk
