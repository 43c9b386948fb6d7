#pragma once

#include "engine/contours/contour.h"
#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// Calculates a window as `traceContours` below needs it: under the envelope, with the risk of each weather year
/// around all that any of them puts above 1e-5.
RiskGrids gridsForContours(const RiskCalculator &calculator, const Window &window, const Progress &progress = {});

/// Traces each level as 2.7 prescribes, or from 1e-5 up as the envelope if the grids have weather years.
std::vector<Contour> traceContours(const RiskGrids &grids, const std::vector<double> &levels,
                                   const Progress &progress = {});

} // namespace airportrisk
