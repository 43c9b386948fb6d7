#pragma once

#include "engine/common/progress.h"
#include "engine/risk/sources.h"

namespace airportrisk {

/// A box that provably holds every cell centre whose risk is above `level`, or whose surcharged risk is above
/// `meteoLevel`. It is found from bounds on the densities, without sampling, and is empty if there is no such cell.
Box boxAbove(const RiskModel &model, double level, double meteoLevel, const Progress &progress = {});

} // namespace airportrisk
