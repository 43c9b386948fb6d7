#include "engine/risk/sampling/interpolation.h"

#include "engine/geometry/point.h"

namespace airportrisk {
namespace {

Interpolation interpolationAcross(int cells) {
    constexpr std::size_t count = Interpolation::nodeCount;
    Interpolation made;
    for (std::size_t node = 0; node < count; ++node)
        made.nodes[node] = (cells - (cells - 1) * std::cos(pi * (static_cast<double>(node) + 0.5) / count)) / 2;
    for (std::size_t node = 0; node < count; ++node) {
        for (int cell = 0; cell < cells; ++cell) {
            double weight = 1; // Lagrange's
            for (std::size_t other = 0; other < count; ++other)
                if (other != node)
                    weight *= (cell + 0.5 - made.nodes[other]) / (made.nodes[node] - made.nodes[other]);
            made.weights[node * Interpolation::weightsPerNode + cell] = static_cast<float>(weight);
        }
    }
    return made;
}

} // namespace

const Interpolation &Interpolation::across(int cells) {
    static const std::array all{interpolationAcross(smallestBlock), interpolationAcross(2 * smallestBlock),
                                interpolationAcross(largestBlock)};
    return all[cells / (2 * smallestBlock)];
}

} // namespace airportrisk
