#include "engine/risk/sampling/cell_rules.h"

namespace airportrisk {
namespace {

/// One point of a rule along a single axis. The weights of a rule sum to 1.
struct Node {
    double position; ///< in cells
    double weight;
};

/// Makes a rule for a cell by applying the nodes along both its axes.
std::vector<SamplePoint> onBothAxes(const std::vector<Node> &nodes, double cellSize) {
    std::vector<SamplePoint> points;
    for (const Node &y : nodes)
        for (const Node &x : nodes)
            points.push_back({cellSize * Point{x.position, y.position},
                              static_cast<float>(x.weight * y.weight * cellSize * cellSize)});
    return points;
}

/// Returns the Gauss rule with `count` nodes for the mean over `all`. Its nodes are the roots of the discrete Chebyshev
/// polynomial of that degree, and its weights are the Christoffel numbers.
std::vector<Node> gaussRule(int count, const std::vector<Node> &all) {
    if (all.size() <= static_cast<std::size_t>(count))
        return all;
    const auto subcells = static_cast<double>(all.size());
    struct Value {
        double ofDegree;
        double squaresBelow; ///< of the orthonormal polynomials of lower degree
    };
    // The three-term recurrence of the orthonormal polynomials.
    const auto valueAt = [&](double x) {
        Value value{1, 0};
        double previous = 0;
        double previousNorm = 0;
        for (int order = 1; order <= count; ++order) {
            const double square = order * order;
            const double norm = std::sqrt(square * (1 - square / (subcells * subcells)) / (16 * square - 4));
            const double own = value.ofDegree;
            value = {(x * own - previousNorm * previous) / norm, value.squaresBelow + own * own};
            previous = own;
            previousNorm = norm;
        }
        return value;
    };
    std::vector<Node> nodes;
    // The roots are found by bisection, in steps across the cell.
    constexpr int steps = 41;    // no two roots share one, and none lies on an edge
    constexpr int halvings = 45; // leaves under 1e-15 of a cell
    for (int step = 0; step < steps; ++step) {
        double low = static_cast<double>(step) / steps - 0.5;
        double high = low + 1.0 / steps;
        const double atLow = valueAt(low).ofDegree;
        if (atLow * valueAt(high).ofDegree > 0)
            continue;
        for (int halving = 0; halving < halvings; ++halving) {
            const double middle = (low + high) / 2;
            if (atLow * valueAt(middle).ofDegree > 0)
                low = middle;
            else
                high = middle;
        }
        nodes.push_back({low, 1 / valueAt(low).squaresBelow});
    }
    return nodes;
}

} // namespace

std::array<std::vector<SamplePoint>, cellRuleCount> samplePoints(double cellSize, int subcells) {
    std::vector<Node> all;
    all.reserve(subcells);
    for (int index = 0; index < subcells; ++index)
        all.push_back({(index + 0.5) / subcells - 0.5, 1.0 / subcells});
    return {onBothAxes({{0, 1}}, cellSize), onBothAxes(gaussRule(2, all), cellSize),
            onBothAxes(gaussRule(3, all), cellSize), onBothAxes(gaussRule(5, all), cellSize),
            onBothAxes(all, cellSize)};
}

} // namespace airportrisk
