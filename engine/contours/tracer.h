#pragma once

#include "engine/geometry/polygon.h"
#include "engine/grid/grid.h"

namespace airportrisk {

/// Traces the lines of chapter 5, each with the higher risk on its left. First come those that start on the edge of the
/// network of cell centres, then the closed ones, found row by row from the south-west.
std::vector<Line> traceLines(const Grid &risk, double level);

} // namespace airportrisk
