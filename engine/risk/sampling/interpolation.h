#pragma once

#include <array>
#include <cstddef>

namespace airportrisk {

/// The polynomial through eight Chebyshev nodes along one side of a square block of cells. Where a density is smooth, a
/// whole block follows from its values at 8 × 8 such nodes.
struct Interpolation {
    static constexpr std::size_t nodeCount = 8;
    static constexpr int smallestBlock = 16;
    static constexpr int largestBlock = 64;
    static constexpr std::size_t weightsPerNode = largestBlock + 16; ///< a whole vector may run past the last

    std::array<double, nodeCount> nodes{};                   ///< in cells from the block's edge
    std::array<float, nodeCount * weightsPerNode> weights{}; ///< by node, and then by cell

    /// Returns the nodes and weights for a side of `cells`, which is a power of 2 from the smallest to the largest
    /// block.
    static const Interpolation &across(int cells);

    /// Tells whether a block is large and smooth enough to be interpolated, for a roughness per cell k.
    static bool serves(int cells, double k) {
        // The error is about (k h)⁸ / (2⁷ 8!), with h half the side. At this k h, the pole of a power law and the
        // rounding of the highest node make that up to 1e-4 of the lowest cell.
        constexpr double roughestPerHalfSide = 1.25;
        return cells >= smallestBlock && k * cells / 2 < roughestPerHalfSide;
    }
};

} // namespace airportrisk
