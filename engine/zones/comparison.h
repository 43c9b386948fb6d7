#pragma once

#include "engine/contours/contour.h"
#include "engine/geometry/shape.h"

namespace airportrisk {

/// Returns the risk less the reference, on the cells that the two aligned grids share. Throws Error if there are none.
Grid differenceOf(const Grid &risk, const Grid &reference);
/// Returns the risk over the reference, on the same cells. It is NaN where the reference is too small to divide by.
Grid ratioOf(const Grid &risk, const Grid &reference);

/// Returns what lies in `contour` and not in `other`, at the first one's level.
Contour partOutside(const Contour &contour, const Contour &other);

/// Returns the zones with every higher one included. A decree draws the 1e-6 zone as a ring around the 1e-5 zone, and
/// what lies in the stricter zone is not outside. The zones come highest level first.
std::vector<Contour> nestedZones(std::vector<Contour> zones);

/// Returns the zone with its holes filled.
Contour withoutHoles(const Contour &zone);

/// Returns the places that leave a zone although the contour still covers them, so that only stylising takes them out.
/// What lies within a cell of the new zone does not count.
Shape lostToStylising(const Contour &zoneBefore, const Contour &contourBefore, const Contour &zone,
                      const Contour &contour);

/// In metres. Hairlines are what rounding leaves along kilometres of outline that a zone and its contour share.
/// Degrees with seven decimals, as in GeoJSON, are up to 0.7 cm off, and both a zone and its cuts may be.
constexpr double hairlineWidth = 0.02;

/// A contour held against its decreed zone. Areas are in m².
struct Exceedance {
    Contour outside;       ///< of the zone and of the cuts
    double inCuts = 0;     ///< outside the zone, where stylising left the decree's own contour out
    double narrowPart = 0; ///< of `outside`, where the contour is narrower than 60 m
    bool isThin = false;   ///< all of `outside` is narrower than coordinates may be rounded by
};

/// Returns the part of a contour that lies outside its zone and the cuts, apart from hairlines. It is the `outside` of
/// `exceedanceOf`, and takes less time.
Shape exceedingPartOf(const Contour &contour, const Contour &zone, const Shape &cuts);

/// Measures how far a contour exceeds its zone. `cuts` are the pieces that stylising left out of that zone.
Exceedance exceedanceOf(const Contour &contour, const Contour &zone, const Shape &cuts);

} // namespace airportrisk
