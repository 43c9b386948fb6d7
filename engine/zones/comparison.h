#pragma once

#include "engine/contours/contour.h"

namespace airportrisk {

/// Both are on the cells that the aligned grids share. Throws Error if there are none.
Grid differenceOf(const Grid &risk, const Grid &reference);
/// NaN where the reference is too small to divide by, given its absolute tolerance.
Grid ratioOf(const Grid &risk, const Grid &reference);

/// What lies in `contour` and not in `other`, at the first's level.
Contour partOutside(const Contour &contour, const Contour &other);

} // namespace airportrisk
