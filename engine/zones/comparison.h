#pragma once

#include "engine/contours/contour.h"
#include "engine/geometry/shape.h"

namespace airportrisk {

/// Both are on the cells that the aligned grids share. Throws Error if there are none.
Grid differenceOf(const Grid &risk, const Grid &reference);
/// NaN where the reference is too small to divide by, given its absolute tolerance.
Grid ratioOf(const Grid &risk, const Grid &reference);

/// What lies in `contour` and not in `other`, at the first's level.
Contour partOutside(const Contour &contour, const Contour &other);

/// A contour held against its decreed zone. Areas are in m².
struct Exceedance {
    Contour outside;       ///< of the zone and of the cuts
    double inCuts = 0;     ///< outside the zone, where stylising left the decree's own contour out
    double narrowPart = 0; ///< of `outside`, where the contour is narrower than 60 m
    bool isThin = false;   ///< all of `outside` is narrower than coordinates may be rounded by
};

Exceedance exceedanceOf(const Contour &contour, const Contour &zone, const Shape &cuts);

} // namespace airportrisk
