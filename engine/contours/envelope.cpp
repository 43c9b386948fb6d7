#include "engine/contours/envelope.h"

#include "engine/geometry/shape.h"

namespace airportrisk {
namespace {

/// Tells whether the piece between two points runs along a side of the box.
bool runsAlongSide(Point from, Point to, const Box &box) {
    constexpr double rounding = 1e-6; // in metres
    const auto bothAt = [](double one, double other, double side) {
        return std::abs(one - side) < rounding && std::abs(other - side) < rounding;
    };
    return bothAt(from.x, to.x, box.west) || bothAt(from.x, to.x, box.east) || bothAt(from.y, to.y, box.south) ||
           bothAt(from.y, to.y, box.north);
}

/// Adds a ring to the lines, without the pieces along the outer cell centres, which only close a polygon.
void addLinesOfRing(const Line &ring, const Box &rim, std::vector<Line> &lines) {
    std::vector<Line> parts{{ring.front()}};
    for (std::size_t index = 1; index < ring.size(); ++index) {
        if (runsAlongSide(ring[index - 1], ring[index], rim))
            parts.emplace_back();
        parts.back().push_back(ring[index]);
    }
    if (parts.size() > 1) { // the last part goes on in the first
        parts.back().insert(parts.back().end(), parts.front().begin() + 1, parts.front().end());
        parts.erase(parts.begin());
    }
    for (Line &part : parts)
        if (part.size() > 1)
            lines.push_back(std::move(part));
}

} // namespace

Contour traceEnvelope(const std::vector<Grid> &years, double level) {
    Contour envelope{level, Allowance::Envelope, {}, {}};
    const Grid &first = years.front();
    if (first.window.isEmpty())
        return envelope;
    std::vector<Shape> shapes;
    shapes.reserve(years.size());
    for (const Grid &year : years)
        shapes.push_back(Shape(traceContour(year, level).polygons).repaired());
    envelope.polygons = Shape::unionOf(shapes).polygons();
    const Box rim = first.box().expandedBy(-first.cellSize / 2);
    for (const Polygon &polygon : envelope.polygons)
        for (const Line &ring : polygon)
            addLinesOfRing(ring, rim, envelope.lines);
    orderLines(envelope.lines, first);
    return envelope;
}

} // namespace airportrisk
