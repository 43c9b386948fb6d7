#pragma once

#include "engine/common/message.h"
#include "engine/risk/risk_grid.h"

// Nothing is counted past a route's last point, so a route that is drawn too short makes the contours too small.
namespace airportrisk {

/// Returns a warning for each route that ends too soon, with the area that a legal contour would gain if the route went
/// straight on. A route that only ends inside a contour gets one too. A circuit that is back at its runway gets none,
/// and half of one only if it lacks much. Bounds show where the gain can lie, so that long routes cost next to no
/// calculation.
std::vector<Message> routeEndWarnings(const Scenario &scenario, const RiskCalculator &calculator,
                                      const Progress &progress = {});

} // namespace airportrisk
