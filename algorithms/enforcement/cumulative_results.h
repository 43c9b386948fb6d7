#pragma once

#include "algorithms/shared/plot_output.h"
#include "engine/enforcement/risk_mass.h"

namespace airportrisk {

/// A row for every month from the first to the last of the log. Days are Julian day numbers, and there is at least one.
void writeMonthlyTable(Outputs &outputs, ParameterName name, const DailyTraffic &days, const TrafficSums &reference);

/// The risk mass and the TRG so far, against their limits, and on at the same pace.
std::vector<Plot> cumulativePlots(const DailyTraffic &days, const TrafficSums &reference);

} // namespace airportrisk
