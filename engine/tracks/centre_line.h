#pragma once

#include "engine/tracks/movements.h"

namespace airportrisk {

/// Returns the mean of the lines at each of the first `stations`, or NaN where none is known. A line that has ended, or
/// has a gap, counts as keeping its last distance from the mean, so that the mean does not jump to the others.
Line centreLineOf(const std::vector<const Line *> &lines, std::size_t stations);

} // namespace airportrisk
