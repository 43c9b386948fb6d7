#pragma once

#include "algorithms/tracks/tracks.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// Turns the tracks' altitudes into metres above `elevation`, and reports which column and unit it used. A unit that a
/// header or a format names comes first, then `givenUnit`, then the one that makes approaches descend at a usual angle,
/// and last what the column's name suggests.
void settleAltitudes(NamedTracks &all, std::optional<double> givenUnit, double elevation, const Scenario &scenario,
                     Findings &findings);

} // namespace airportrisk
