#pragma once

#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/patch.h"
#include "engine/risk/sampling/term.h"
#include "engine/risk/stencil.h"

// The inner loops, compiled once per instruction set and picked at run time.
namespace airportrisk {

/// Adds to `probabilities` the location probability that one term and one piece give each cell of the blocks.
void addSampled(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                const std::vector<Window> &blocks, double cellSize, Patch &probabilities);

/// Does the same from a few nodes per block, for whole squares that `Interpolation` serves. They may reach past the
/// patch.
void addInterpolated(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                     const std::vector<Window> &blocks, double cellSize, Patch &probabilities);

/// Adds `from`, spread by the stencil, to `to`, and `factor` times that to `scaled` if given. `from` covers `to` and
/// the stencil's reach around it; `scaled` has the window of `to`.
void addConvolved(const Patch &from, const Stencil &stencil, Patch &to, Patch *scaled = nullptr, float factor = 1);

/// Adds `from`, spread by each stencil, to the patch with the same index. The stencils share one reach, and the patches
/// one window. It may leave values in their padding, so they must not be convolved in turn.
void addConvolvedByEach(const Patch &from, const std::vector<Stencil> &stencils, const std::vector<Patch *> &to);

/// Adds `factor` times `from` to `to`, whose window it covers.
void addScaled(const Patch &from, float factor, Patch &to);

/// Returns the sum of the values in a part of the patch's window.
double sumOver(const Patch &patch, const Window &part);

} // namespace airportrisk
