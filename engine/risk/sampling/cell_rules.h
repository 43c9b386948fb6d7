#pragma once

#include "engine/geometry/point.h"

#include <array>
#include <cstdint>
#include <vector>

namespace airportrisk {

struct SamplePoint {
    Point offset; ///< from the cell centre
    float weight; ///< the area that it stands for, in m²
};

/// Ways to sample a cell. `AllSubcells` is the definition in 3.4.4. The three between are the Gauss rules of that same
/// discrete mean: they reproduce it exactly for polynomials up to degree 3, 5 and 9.
enum CellRule : std::uint8_t { Centre, TwoByTwo, ThreeByThree, FiveByFive, AllSubcells };
constexpr std::size_t cellRuleCount = 5;

std::array<std::vector<SamplePoint>, cellRuleCount> samplePoints(double cellSize, int subcells);

/// The cheapest rule whose relative error stays under 1.5e-4, for a roughness per cell k. The errors are k²/24,
/// k⁴/4320, k⁶/2016000 and 4e-13 k¹⁰, but the roughness understates a tenth derivative up to tenfold.
inline CellRule ruleFor(double k) {
    if (k < 0.06)
        return Centre;
    if (k < 0.85)
        return TwoByTwo;
    if (k < 2.2)
        return ThreeByThree;
    return k < 5.5 ? FiveByFive : AllSubcells;
}

} // namespace airportrisk
