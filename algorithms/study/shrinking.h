#pragma once

#include "algorithms/study/study_results.h"

namespace airportrisk {

/// Warns if ground or buildings leave a zone although their risk has not fallen, which a reader would take for less
/// risk.
void warnOfShrinking(const StudiedScenario &actual, const StudiedScenario &reference,
                     const std::optional<BuildingAssessment> &buildings, Findings &findings);

} // namespace airportrisk
