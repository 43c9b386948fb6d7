#pragma once

#include "algorithms/decision/growth_limit.h"
#include "algorithms/decision/zone_check.h"
#include "engine/enforcement/growing_risk.h"

// How far traffic may grow before it fails the five-yearly check.
namespace airportrisk {

/// Finds the room within a decree, and holds the traffic as it is against it. `crs` is that of both. It fails if the
/// decree has neither legal level.
GrowthLimit zoneLimitOf(GrowingRisk &risk, const Decree &decree, const QgsCoordinateReferenceSystem &crs,
                        Findings &findings, const Progress &progress);

/// The room for all traffic within a decree's zones.
struct DecreeGrowth {
    std::optional<double> factor; ///< nothing if the zones set no bound, or have neither legal level
    QString sentence;             ///< for the first page of a report
};

/// Finds the largest factor on all traffic that passes the five-yearly check. The decree is in the scenario's CRS.
DecreeGrowth growthWithinDecree(const Scenario &scenario, double cellSize, const Decree &decree,
                                const Progress &progress);

} // namespace airportrisk
