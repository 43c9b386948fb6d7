#pragma once

#include "engine/common/message.h"
#include "engine/contours/contour.h"
#include "engine/risk/risk_grid.h"

#include <array>

// The prescribed sample points make a result jump where a runway end or a sector edge lines up with them.
namespace airportrisk {

/// Five shifts of an airport against the grid, in cells, at which round coordinates line up with nothing. They are
/// spread over a cell and over a subcell, also along the diagonals.
constexpr std::array<Point, 5> ordinaryOffsets{
    {{0.137, 0.562}, {0.519, 0.178}, {0.753, 0.881}, {0.371, 0.344}, {0.915, 0.726}}};

/// Tells from cheap signs whether the areas of the contours may depend on the airport's place on the grid. It spares
/// the five runs of `ordinaryAreas`. `contours` are those of the legal levels.
bool mayBeAligned(const RiskModel &model, const std::vector<Contour> &contours, const RiskGrids &grids);

/// Calculates the scenario at each of the ordinary offsets, and returns per level the median area of its contour. Only
/// what lies in the window counts.
std::vector<double> ordinaryAreas(const Scenario &scenario, const std::vector<double> &levels, const Window &window,
                                  double cellSize, const Progress &progress);

/// Returns a warning, with the likely cause, for each legal contour whose area is over 5 % and over one cell off its
/// ordinary area.
std::vector<Message> alignmentWarnings(const Scenario &scenario, const RiskModel &model,
                                       const std::vector<Contour> &contours, const RiskGrids &grids,
                                       const Progress &progress);

} // namespace airportrisk
