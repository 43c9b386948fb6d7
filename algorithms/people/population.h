#pragma once

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/input/risk_raster.h"
#include "algorithms/people/people_counts.h"
#include "engine/societal/population.h"

namespace airportrisk {

/// A function that is called for every row that has people.
using PeopleListener = std::function<void(const Footprint &, const People &)>;

/// Adds the people of a layer of points or polygons to `population`. `day` and `night` may be the same field.
void readPopulationLayer(const Table &table, const Field &day, const Field &night, const WorkingCrs &workingCrs,
                         Population &population, Findings &findings, const Progress &progress,
                         const PeopleListener &listener = {});

/// Adds the people of a raster to `population`. The band holds people per cell, at any resolution and in any CRS. Each
/// value is multiplied by `weights` to give the people by day and by night.
void readPopulationRaster(const RasterSource &source, const People &weights, const WorkingCrs &workingCrs,
                          Population &population, Findings &findings, const Progress &progress);

} // namespace airportrisk
