#pragma once

#include "engine/geometry/polygon.h"
#include "engine/grid/grid.h"

#include <functional>

namespace airportrisk {

/// Is told of a block of cells and the polygons' exact area in it, and returns whether to go on into its parts. The
/// area is negative where a ring crosses itself.
using CoverageVisitor = std::function<bool(const Window &block, double area)>;

/// Visits the cells under the polygons, as blocks that are halved again and again down to single cells. Blocks without
/// area are passed over.
void visitCoverage(const std::vector<Polygon> &polygons, double cellSize, const CoverageVisitor &visit);

} // namespace airportrisk
