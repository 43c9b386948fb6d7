#pragma once

#include "algorithms/decision/growth_limit.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/enforcement/growing_risk.h"

namespace airportrisk {

/// Reads BUILDINGS, and finds the room within which the 1e-6 contour has at most `mostDwellings` standing dwellings.
/// They count as they do in a zone: a building that touches the contour brings all of its own.
GrowthLimit dwellingLimitOf(Run &run, const LoadedScenario &loaded, GrowingRisk &risk, int mostDwellings);

} // namespace airportrisk
