#pragma once

#include "engine/risk/sources.h"

namespace airportrisk {

/// Returns how many cells a disc reaches from its own.
int reachOf(double discArea, double cellSize);

/// Weights for a cell's neighbours, the same under every mirror of the grid.
struct Stencil {
    int reach = 0;
    std::vector<float> weights; ///< for offsets 0 to `reach` on both axes

    float at(int column, int row) const {
        return weights[static_cast<std::size_t>(std::abs(row)) * (reach + 1) + std::abs(column)];
    }
};

/// Returns, per cell of a stencil, the sum of frequency x lethality x the exact area of the disc in it (3.6). The discs
/// lie about the centre of cell (0, 0), and within the reach.
std::vector<double> weightedOverlaps(const std::vector<Disc> &discs, int reach, double cellSize);

/// Makes the stencil that turns location probabilities into risk: eq. 3, summed over the discs.
Stencil riskStencil(const std::vector<Disc> &discs, double cellSize);

/// Makes a stencil of the share of each cell that lies under one disc.
inline Stencil coverStencil(double discArea, double cellSize) {
    return riskStencil({{discArea, 1, 1}}, cellSize);
}

} // namespace airportrisk
