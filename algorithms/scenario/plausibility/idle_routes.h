#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Names the routes that no traffic flies. That is a warning if all routes are idle while aeroplanes follow the
/// extended centre line, since the link between the two has then likely been forgotten. Otherwise it is a note.
void checkRoutesAreFlown(const LoadedScenario &loaded, Findings &findings);

} // namespace airportrisk
