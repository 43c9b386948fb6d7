#pragma once

#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"

namespace airportrisk::test {

/// The ways of writing one and the same airport down.
enum Way : std::uint8_t { Plain, RowsShuffled, LinesReversed, ExtraVertices, RowsSplit };

/// Writes the tables of a random airport around (200000, 500000), and returns them as parameters. It has one or two
/// runways with displaced thresholds, routes, circuits and helipads.
QVariantMap writeRandomAirport(unsigned seed, const Workspace &work, Way way = Plain);

} // namespace airportrisk::test
