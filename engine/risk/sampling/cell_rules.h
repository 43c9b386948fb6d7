#pragma once

#include "engine/geometry/point.h"

#include <array>
#include <cstdint>
#include <vector>

namespace airportrisk {

/// A point at which a cell's density is evaluated.
struct SamplePoint {
    Point offset; ///< from the cell centre
    float weight; ///< the area that it stands for, in m²
};

/// Ways to sample a cell. `AllSubcells` is the definition in 3.4.4. The three between are the Gauss rules of that same
/// discrete mean: they reproduce it exactly for polynomials up to degree 3, 5 and 9.
enum CellRule : std::uint8_t { Centre, TwoByTwo, ThreeByThree, FiveByFive, AllSubcells };
constexpr std::size_t cellRuleCount = 5;

/// Returns the sample points of each rule, for a cell with `subcells` subcells along a side.
std::array<std::vector<SamplePoint>, cellRuleCount> samplePoints(double cellSize, int subcells);

/// Picks the cheapest rule whose relative error stays under 1.5e-4, for a roughness per cell k (see `Term::Estimate`).
inline CellRule ruleFor(double k) {
    constexpr double roughestForCentre = 0.06;      // its error is k²/24
    constexpr double roughestForTwoByTwo = 0.85;    // k⁴/4320
    constexpr double roughestForThreeByThree = 2.2; // k⁶/2016000, with a margin since k understates that derivative
    constexpr double roughestForFiveByFive = 5.5;   // 4e-13 k¹⁰, with a tenfold margin for the same reason
    if (k < roughestForCentre)
        return Centre;
    if (k < roughestForTwoByTwo)
        return TwoByTwo;
    if (k < roughestForThreeByThree)
        return ThreeByThree;
    return k < roughestForFiveByFive ? FiveByFive : AllSubcells;
}

} // namespace airportrisk
