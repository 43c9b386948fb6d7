#pragma once

#include "algorithms/shared/plot_output.h"
#include "engine/enforcement/risk_mass.h"

namespace airportrisk {

/// Writes a row for every month from the first to the last of the log, with the risk mass and the TRG so far. The days
/// are Julian day numbers, and there must be at least one.
void writeMonthlyTable(Outputs &outputs, ParameterName name, const DailyTraffic &days, const TrafficSums &reference);

/// Plots the risk mass and the TRG so far against their limits, and continues them at the same pace to a full year.
/// There must be at least one day.
std::vector<Plot> cumulativePlots(const DailyTraffic &days, const TrafficSums &reference);

} // namespace airportrisk
