#pragma once

#include "algorithms/preparation/preferred_directions.h"
#include "algorithms/preparation/wind_reader.h"
#include "algorithms/presentation/plot.h"
#include "engine/wind/wind_use.h"

namespace airportrisk {

/// Returns the wind rose, with the runways through its centre.
Plot windRosePlot(const WindRecord &record, const std::vector<PreferredDirection> &directions);

/// Returns the share of each direction in each year, with its mean.
Plot yearlyUsePlot(const UseByWind &use, const SurchargeSplit &split,
                   const std::vector<PreferredDirection> &directions);

} // namespace airportrisk
