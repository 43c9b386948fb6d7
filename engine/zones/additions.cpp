#include "engine/zones/additions.h"

#include <iterator>

namespace airportrisk {
namespace {

/// A piece reaches this far into the zone, in metres, so that rounding leaves no crack between them.
constexpr double overlap = 0.005;

/// Returns how far the ring lies inside of the chord between two of its vertices.
double depthBetween(const Line &ring, std::size_t from, std::size_t to) {
    double depth = 0;
    for (std::size_t index = from + 1; index < to; ++index)
        depth = std::max(depth, cross(unit(ring[to] - ring[from]), ring[index] - ring[from]));
    return depth;
}

/// Adds the notches of one ring, by a convex hull scan that may only bridge small ones. The zone lies to the left of
/// the ring.
void collectNotches(const Line &closed, double longestLine, std::vector<Shape> &notches) {
    constexpr double shallowest = 1;        // in metres; a shallower notch is no saw tooth
    const double deepest = longestLine / 4; // a deeper one is part of the contour's shape
    const auto last = std::prev(closed.end());
    Line ring;
    std::rotate_copy(closed.begin(), std::min_element(closed.begin(), last, [](Point a, Point b) { return a.x < b.x; }),
                     last, std::back_inserter(ring));
    ring.push_back(ring.front());
    std::vector<std::size_t> kept;
    for (std::size_t next = 0; next < ring.size(); ++next) {
        while (kept.size() >= 2) {
            const std::size_t from = kept[kept.size() - 2];
            const Point chord = ring[next] - ring[from];
            if (norm(chord) == 0 || norm(chord) > longestLine || cross(chord, ring[kept.back()] - ring[from]) <= 0 ||
                depthBetween(ring, from, next) > deepest)
                break;
            kept.pop_back();
        }
        kept.push_back(next);
    }
    for (std::size_t index = 1; index < kept.size(); ++index)
        if (depthBetween(ring, kept[index - 1], kept[index]) >= shallowest)
            notches.push_back(Shape::ofRing(Line(ring.begin() + static_cast<std::ptrdiff_t>(kept[index - 1]),
                                                 ring.begin() + static_cast<std::ptrdiff_t>(kept[index]) + 1)));
}

/// Returns the gaps narrower than `reach` between the zone and the lines. `within` is the zone buffered by `reach`.
std::vector<Shape> gapsToLines(const Shape &zone, const Shape &within, const std::vector<Line> &lines, double reach) {
    constexpr double hair = 0.01; // in metres: it gives a line an area, and lets shapes touch despite rounding
    // In metres. Shrinking by the first takes out slivers, and growing by the second gives the rest its corners back.
    constexpr double sliverHalfWidth = 0.25;
    constexpr double regrowth = 2;
    std::vector<Shape> strips;
    for (const Line &line : lines)
        if (const Shape shape = Shape::ofLine(line); within.intersects(shape))
            strips.push_back(shape.buffered(hair) & within);
    if (strips.empty())
        return {};
    const Shape walls = Shape::unionOf(strips);
    const Shape touchingWalls = walls.buffered(hair);
    const Shape touchingZone = zone.buffered(hair);
    // Growing and shrinking again fills what is narrower than `reach`, but leaves slivers along the outline.
    const Shape closed = (zone | walls).buffered(reach / 2).buffered(-reach / 2);
    const Shape filled = ((closed & within) - walls) - zone;
    std::vector<Shape> gaps;
    for (const Shape &gap : (filled & filled.buffered(-sliverHalfWidth).buffered(regrowth)).parts())
        if (touchingWalls.intersects(gap) && touchingZone.intersects(gap))
            gaps.push_back(gap.buffered(overlap));
    return gaps;
}

} // namespace

std::vector<Shape> notchesOf(const Shape &zone, double longestLine) {
    std::vector<Shape> notches;
    for (const Polygon &polygon : zone.polygons())
        for (const Line &ring : polygon)
            collectNotches(ring, longestLine, notches);
    return notches;
}

std::vector<Shape> gapsToBoundaries(const Shape &zone, const Boundaries &boundaries, double reach,
                                    const Progress &progress) {
    if (boundaries.parcels.empty() && boundaries.lines.empty())
        return {};
    const Shape within = zone.buffered(reach);
    std::vector<Shape> gaps = gapsToLines(zone, within, boundaries.lines, reach);
    for (const Shape &parcel : boundaries.parcels) {
        progress.throwIfCancelled();
        if (!zone.intersects(parcel))
            continue;
        const Shape outside = parcel - zone;
        constexpr double leastCut = 0.01; // in m²; with less inside, the parcel only touches the zone
        if (parcel.area() - outside.area() < leastCut)
            continue;
        for (const Shape &rest : outside.parts())
            if ((rest - within).isEmpty())
                gaps.push_back(rest.buffered(overlap) & parcel);
    }
    return gaps;
}

} // namespace airportrisk
