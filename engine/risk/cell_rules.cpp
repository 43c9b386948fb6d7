#include "engine/risk/cell_rules.h"

namespace airportrisk {
namespace {

struct Node {
    double position; ///< in cells
    double weight;
};

std::vector<SamplePoint> onBothAxes(const std::vector<Node> &nodes, double cellSize) {
    std::vector<SamplePoint> points;
    for (const Node &y : nodes)
        for (const Node &x : nodes)
            points.push_back({cellSize * Point{x.position, y.position},
                              static_cast<float>(x.weight * y.weight * cellSize * cellSize)});
    return points;
}

} // namespace

std::array<std::vector<SamplePoint>, cellRuleCount> samplePoints(double cellSize, int subcells) {
    std::vector<Node> all;
    double second = 0;
    double fourth = 0;
    for (int index = 0; index < subcells; ++index) {
        const double position = (index + 0.5) / subcells - 0.5;
        all.push_back({position, 1.0 / subcells});
        second += std::pow(position, 2) / subcells;
        fourth += std::pow(position, 4) / subcells;
    }
    std::vector<Node> two = all;
    std::vector<Node> three = all;
    if (subcells > 3) {
        two = {{-std::sqrt(second), 0.5}, {std::sqrt(second), 0.5}};
        const Node outer{std::sqrt(fourth / second), second * second / fourth / 2};
        three = {{-outer.position, outer.weight}, {0, 1 - 2 * outer.weight}, outer};
    }
    return {onBothAxes({{0, 1}}, cellSize), onBothAxes(two, cellSize), onBothAxes(three, cellSize),
            onBothAxes(all, cellSize)};
}

} // namespace airportrisk
