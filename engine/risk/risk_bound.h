#pragma once

#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// Finds the smallest box around all cell centres, however remote, whose risk is above `level` or whose surcharged risk
/// is above `meteoLevel`. It is empty if there are none. Bounds on the densities rule out nearly all of the plane
/// unsampled.
Box boxAbove(const RiskCalculator &calculator, double level, double meteoLevel, const Progress &progress = {});

/// Finds the squares in which the sources of `added` may move a contour of `model`: they may add over 1 % of a level
/// there, and both together may reach it. The levels are those of `boxAbove`. Nothing is sampled. The squares are 500 m
/// wide, and fit on whole kilometres.
std::vector<Box> squaresChangedBy(const RiskModel &added, const RiskModel &model, double level, double meteoLevel);

/// Returns an upper bound on the accidents per year whose disc reaches into the box.
double mostAccidentsOn(const RiskModel &model, const Box &box);

} // namespace airportrisk
