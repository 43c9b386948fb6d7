#pragma once

#include "engine/risk/sources.h"

#include <unordered_map>

namespace airportrisk {

/// The exact area of a disc about the centre of cell (0, 0) that lies inside cell (column, row) (3.6).
double discOverlap(double discArea, int column, int row, double cellSize);

/// How many cells a disc reaches from its own.
int reachOf(double discArea, double cellSize);

/// Weights for a cell's neighbours, the same under every mirror of the grid.
struct Stencil {
    int reach = 0;
    std::vector<float> weights; ///< for offsets 0 to `reach` on both axes

    float at(int column, int row) const {
        return weights[static_cast<std::size_t>(std::abs(row)) * (reach + 1) + std::abs(column)];
    }
};

/// Builds stencils, and works out the overlaps of each disc size once.
class StencilMaker {
public:
    explicit StencilMaker(double cellSize) : mCellSize(cellSize) {}

    /// Eq. 3 summed over the discs: turns location probabilities into risk.
    Stencil riskOf(const std::vector<Disc> &discs);
    /// The share of each cell that lies under one disc.
    Stencil coverOf(double discArea) { return riskOf({{discArea, 1, 1}}); }

private:
    const std::vector<double> &sharesUnder(double discArea);

    double mCellSize;
    std::unordered_map<double, std::vector<double>> mShares;
};

} // namespace airportrisk
