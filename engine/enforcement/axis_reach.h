#pragma once

#include "engine/zones/runway_ends.h"

namespace airportrisk {

/// How far the zone reaches along the extended centre line beyond a runway's end, in metres; 0 if it is not on it. With
/// `owners`, only the cells of that end count. NaN for a helipad.
double reachAlongAxis(const std::vector<Polygon> &zone, const Scenario &scenario, std::size_t end,
                      const EndOwnership *owners = nullptr);

} // namespace airportrisk
