#pragma once

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/input/risk_raster.h"
#include "algorithms/people/people_counts.h"
#include "engine/societal/population.h"

namespace airportrisk {

/// Told of every row with people.
using PeopleListener = std::function<void(const Footprint &, const People &)>;

void readPopulationLayer(const Table &table, const Field &day, const Field &night, const WorkingCrs &workingCrs,
                         Population &population, Findings &findings, const Progress &progress,
                         const PeopleListener &listener = {});

/// The band holds people per raster cell, at any resolution and in any CRS. Each counts `weights` by day and
/// night.
void readPopulationRaster(const RasterSource &source, const People &weights, const WorkingCrs &workingCrs,
                          Population &population, Findings &findings, const Progress &progress);

} // namespace airportrisk
