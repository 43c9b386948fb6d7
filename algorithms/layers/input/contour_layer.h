#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/layers/input/risk_raster.h"
#include "engine/contours/contour.h"

namespace airportrisk {

inline constexpr Field contourLevel{"level", "level | contourwaarde niveau", Quantity::Number};
inline constexpr Field contourMeteo{"meteo", "meteo"};
const Schema &contourSchema();

/// To seven digits, so that a level that was stored in single precision is still the same level.
std::optional<double> levelOf(const Row &row);

/// One contour per level, highest first: rows of one level are joined. A row without geometry is a level that is
/// reached nowhere.
std::vector<Contour> readContours(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

/// The contours of a raster, and of its surcharged twin if there is one, with warnings for what makes them doubtful.
std::vector<Contour> contoursOfRasters(const RiskRaster &risk, const std::optional<RiskRaster> &withMeteo,
                                       const std::vector<double> &levels, Findings &findings, const Progress &progress);

} // namespace airportrisk
