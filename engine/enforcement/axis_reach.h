#pragma once

#include "engine/zones/runway_ends.h"

namespace airportrisk {

/// Returns how far the zone reaches along the extended centre line beyond a runway's end, in metres. That is 0 if the
/// zone is not on that line, and NaN for a helipad. With `owners`, only the cells of that end count.
double reachAlongAxis(const std::vector<Polygon> &zone, const Scenario &scenario, std::size_t end,
                      const EndOwnership *owners = nullptr);

} // namespace airportrisk
