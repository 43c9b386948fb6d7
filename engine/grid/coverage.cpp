#include "engine/grid/coverage.h"

namespace airportrisk {
namespace {

/// Clips rings to where dot(normal, p) <= limit, by Sutherland-Hodgman. Concave rings gain edges of no area, which do
/// no harm.
std::vector<Line> clipRings(const std::vector<Line> &rings, Point normal, double limit) {
    std::vector<Line> kept;
    for (const Line &ring : rings) {
        Line part;
        part.reserve(ring.size() + 2);
        for (std::size_t index = 1; index < ring.size(); ++index) {
            const double from = dot(normal, ring[index - 1]) - limit;
            const double to = dot(normal, ring[index]) - limit;
            if ((from < 0 && to > 0) || (from > 0 && to < 0))
                part.push_back(ring[index - 1] + from / (from - to) * (ring[index] - ring[index - 1]));
            if (to <= 0)
                part.push_back(ring[index]);
        }
        if (part.size() >= 3) {
            part.push_back(part.front());
            kept.push_back(std::move(part));
        }
    }
    return kept;
}

/// Cuts a block across its longer side. The western or southern half comes first.
std::pair<Window, Window> halvesOf(const Window &block) {
    Window low = block;
    Window high = block;
    if (block.columns >= block.rows) {
        low.columns /= 2;
        high.column += low.columns;
        high.columns -= low.columns;
    } else {
        low.rows /= 2;
        high.row += low.rows;
        high.rows -= low.rows;
    }
    return {low, high};
}

/// Visits a block that is wholly covered, and its parts, without any clipping.
void descendCovered(const Window &block, double cellArea, const CoverageVisitor &visit) {
    if (!visit(block, static_cast<double>(block.size()) * cellArea) || block.size() == 1)
        return;
    const auto [low, high] = halvesOf(block);
    descendCovered(low, cellArea, visit);
    descendCovered(high, cellArea, visit);
}

/// Visits a block and its parts. `rings` have been clipped to it.
void descend(const std::vector<Line> &rings, const Window &block, double cellSize, const CoverageVisitor &visit) {
    // In m². Clipping leaves this much rounding in the area of a covered block, and of an empty one.
    constexpr double noiseIfCovered = 1e-5;
    constexpr double noiseIfEmpty = 1e-7;
    double area = 0;
    for (const Line &ring : rings)
        area += signedArea(ring);
    // Four corners that enclose the whole of a block are its own, and leave nothing to clip.
    if (rings.size() == 1 && rings[0].size() == 5 &&
        std::abs(area - static_cast<double>(block.size()) * cellSize * cellSize) < noiseIfCovered) {
        descendCovered(block, cellSize * cellSize, visit);
        return;
    }
    if (std::abs(area) < noiseIfEmpty || !visit(block, area) || block.size() == 1)
        return;
    const auto [low, high] = halvesOf(block);
    const bool byColumns = low.rows == block.rows;
    const Point normal = byColumns ? Point{1, 0} : Point{0, 1};
    const double edge = (byColumns ? high.column : high.row) * cellSize;
    descend(clipRings(rings, normal, edge), low, cellSize, visit);
    descend(clipRings(rings, -normal, -edge), high, cellSize, visit);
}

} // namespace

void visitCoverage(const std::vector<Polygon> &polygons, double cellSize, const CoverageVisitor &visit) {
    std::vector<Line> rings;
    for (const Polygon &polygon : polygons)
        rings.insert(rings.end(), polygon.begin(), polygon.end());
    if (!rings.empty())
        descend(rings, cellsOf(boxOf(polygons), cellSize), cellSize, visit);
}

} // namespace airportrisk
