#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Asks whether traffic that was read without an error makes sense, and warns with the figures where it does not. It
/// changes nothing: each sign can have an innocent cause, which only the user knows. `allRows` is the traffic table
/// before an airport, a scenario or a year was picked from it.
void checkTrafficMakesSense(const LoadedScenario &loaded, const Table &allRows, const QString &wantedScenario,
                            Findings &findings);

} // namespace airportrisk
