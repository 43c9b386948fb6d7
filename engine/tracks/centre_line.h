#pragma once

#include "engine/tracks/movements.h"

namespace airportrisk {

/// Returns the mean of the lines at each station, as far as any is known. Each line must be known at its first station.
/// Across a gap a line counts as bending with the others. One that has ended keeps its last distance from the mean, so
/// that the mean does not jump to the rest.
Line centreLineOf(const std::vector<const Line *> &lines);

/// Returns the line with each gap between two known stations filled by a straight.
Line bridged(Line line);

} // namespace airportrisk
