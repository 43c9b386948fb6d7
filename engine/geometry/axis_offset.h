#pragma once

#include "engine/geometry/anchoring.h"

namespace airportrisk {

/// In metres. Each metre that a route lies beside its runway moves about 1 % of a 1e-5 contour. Less than this may come
/// from rounded coordinates.
constexpr double offsetThatWarns = 2;

/// Returns how many metres beside the runway's axis a route starts, or runs along it before it turns away. It is 0 for
/// a route that is on the axis, or that leads straight away from the anchor at an angle. The path is not empty.
double offsetFromAxis(const AnchoredRoute &route, const Anchor &anchor);

} // namespace airportrisk
