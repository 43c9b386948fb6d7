#pragma once

#include "algorithms/tracks/tracks.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

constexpr double metresPerFoot = 0.3048;

/// Turns the tracks' altitudes into metres above `elevation`, and says which column and unit it used, and why. A unit
/// that a header or a format names comes first, then `givenUnit`, then the glide slope, then what the column's name
/// suggests.
void settleAltitudes(NamedTracks &all, std::optional<double> givenUnit, double elevation, const Scenario &scenario,
                     Findings &findings);

} // namespace airportrisk
