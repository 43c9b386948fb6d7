#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/layers/input/risk_raster.h"
#include "engine/contours/contour.h"

namespace airportrisk {

/// Reads a row's risk level, rounded to seven digits so that one that was stored in single precision is still the same
/// level.
std::optional<double> levelOf(const Row &row);

/// Reads one contour per level, highest first, and joins the rows of one level. A row without geometry is a level that
/// is reached nowhere.
std::vector<Contour> readContours(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

/// Traces the contours of a risk raster, and warns of what makes them doubtful. `withMeteo` is the same risk with the
/// meteo surcharge, for the levels that take it.
std::vector<Contour> contoursOfRasters(const RiskRaster &risk, const std::optional<RiskRaster> &withMeteo,
                                       const std::vector<double> &levels, Findings &findings, const Progress &progress);

} // namespace airportrisk
