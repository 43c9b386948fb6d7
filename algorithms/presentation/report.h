#pragma once

#include "algorithms/scenario/scenario_reader.h"
#include "engine/risk/individual_risk.h"
#include "engine/zones/runway_ends.h"

namespace airportrisk {

/// One self-contained HTML page with all that is needed to check a run. `shares` runs like the contours, and each by
/// place.
QByteArray riskReport(const LoadedScenario &loaded, const IndividualRisk &result,
                      const std::vector<std::vector<EndShare>> &shares, const Findings &findings);

} // namespace airportrisk
