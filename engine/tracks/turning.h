#pragma once

#include "engine/tracks/movements.h"

namespace airportrisk {

/// Returns how much a route of tangent straights and arcs turns, in radians. Left and right turns add up.
double turningOf(const Path &route);

/// Returns how much the movements turn in their first `length` metres from the anchor, in radians. It is the upper
/// quartile, since a sparse track shows less than the aircraft turned.
double turningOf(const std::vector<Movement *> &movements, const Anchor &anchor, double length);

/// Tells whether a route turns little more than its tracks, which turn `flown` radians.
bool turnsAsFlown(const Path &route, double flown);

} // namespace airportrisk
