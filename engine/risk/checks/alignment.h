#pragma once

#include "engine/common/message.h"
#include "engine/contours/contour.h"
#include "engine/risk/risk_grid.h"

#include <array>

// The prescribed sample points make a result jump where a runway end or a sector edge lines up with them.
namespace airportrisk {

/// In cells. They are spread over a cell and over a subcell, also along the diagonals.
constexpr std::array<Point, 5> ordinaryOffsets{
    {{0.137, 0.562}, {0.519, 0.178}, {0.753, 0.881}, {0.371, 0.344}, {0.915, 0.726}}};

/// Whether the areas may be off, by signs that cost little. `contours` are of the legal levels.
bool mayBeAligned(const RiskModel &model, const std::vector<Contour> &contours, const RiskGrids &grids);

/// The median area of each contour over the ordinary offsets, as far as it lies in the window.
std::vector<double> ordinaryAreas(const Scenario &scenario, const std::vector<double> &levels, const Window &window,
                                  double cellSize, const Progress &progress);

/// For each legal contour that is over 5 % and over one cell off its ordinary area, with the likely cause.
std::vector<Message> alignmentWarnings(const Scenario &scenario, const RiskModel &model,
                                       const std::vector<Contour> &contours, const RiskGrids &grids,
                                       const Progress &progress);

} // namespace airportrisk
