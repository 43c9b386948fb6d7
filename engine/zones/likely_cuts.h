#pragma once

#include "engine/zones/stylize.h"

namespace airportrisk {

/// Estimates the cuts of a decree that came without them, by level. It finds the most traffic of the scenario's mix
/// whose contours fit the zones once they are stylised by `rules`, and returns what is cut off those. `zones` are
/// nested.
std::map<double, Shape> likelyCutsOf(const std::vector<Contour> &zones, const Scenario &scenario, StylizeRules rules,
                                     double cellSize, const Progress &progress);

} // namespace airportrisk
