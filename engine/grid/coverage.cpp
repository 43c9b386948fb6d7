#include "engine/grid/coverage.h"

namespace airportrisk {
namespace {

/// Sutherland-Hodgman: keeps where dot(normal, p) <= limit. Concave rings gain edges of no area, which do no harm.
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

void descend(const std::vector<Line> &rings, const Window &block, double cellSize, const CoverageVisitor &visit) {
    double area = 0;
    for (const Line &ring : rings)
        area += signedArea(ring);
    if (std::abs(area) < 1e-7 || !visit(block, area) || block.size() == 1)
        return;
    const bool byColumns = block.columns >= block.rows;
    Window low = block;
    Window high = block;
    if (byColumns) {
        high.column += low.columns /= 2;
        high.columns -= low.columns;
    } else {
        high.row += low.rows /= 2;
        high.rows -= low.rows;
    }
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
