#pragma once

#include "engine/contours/contour.h"

namespace airportrisk {

/// Traces one level in the risk of each weather year, and joins the contours (end of 6.1). The grids share a window.
/// Tracing the highest value of each cell instead would add up to 2 % to a small contour, since it interpolates between
/// different years.
Contour traceEnvelope(const std::vector<Grid> &years, double level);

} // namespace airportrisk
