#include "engine/zones/cores.h"

#include "engine/geometry/path.h"

namespace airportrisk {
namespace {

using Radius = std::function<double(Point)>;

/// Returns all that lies within a varying distance of the shape's outline, which a GEOS buffer cannot give.
Shape marginOf(const Shape &shape, const Radius &radius, const Progress &progress) {
    constexpr double longestCapsule = 200; // in metres; the radius is taken as linear along it
    constexpr int pointsPerHalfCircle = 16;
    constexpr std::size_t capsulesPerUnion = 200; // so that a run can be cancelled between unions
    std::vector<Shape> stretches;
    for (const Polygon &polygon : shape.polygons()) {
        for (const Line &ring : polygon) {
            std::vector<Shape> capsules;
            const Line points = pointsAlong(pathThrough(ring), longestCapsule);
            for (std::size_t index = 1; index < points.size(); ++index) {
                Line rim;
                // The points are aligned with the edge, so that the width across it is exact.
                const Point heading = unit(points[index] - points[index - 1]);
                for (const Point centre : {points[index - 1], points[index]})
                    for (int step = 0; step < 2 * pointsPerHalfCircle; ++step)
                        rim.push_back(centre + radius(centre) * rotated(heading, step * pi / pointsPerHalfCircle));
                capsules.push_back(Shape::ofPoints(rim).convexHull());
                if (capsules.size() == capsulesPerUnion || index + 1 == points.size()) {
                    progress.throwIfCancelled();
                    stretches.push_back(Shape::unionOf(capsules));
                    capsules.clear();
                }
            }
        }
    }
    return Shape::unionOf(stretches);
}

/// A core grows back by a little more than it shrank, or its chords would leave slivers along the whole outline.
constexpr double coreRegrowth = 1.02;

} // namespace

Shape sixtyMetreCoreOf(const Shape &contour) {
    return contour.buffered(-narrowWidth / 2).buffered(coreRegrowth * narrowWidth / 2);
}

Shape twoPercentCoreOf(const Shape &contour, Point end, const Progress &progress) {
    static constexpr double leastRadius = 0.5; // in metres, so that a circle at the end itself has an area
    const auto radius = [end](Point point) { return std::max(narrowShare / 2 * distance(point, end), leastRadius); };
    const Shape centres = contour - marginOf(contour, radius, progress);
    const auto regrown = [&radius](Point point) { return coreRegrowth * radius(point); };
    return centres | marginOf(centres, regrown, progress);
}

Shape narrowPartOf(const Shape &contour) {
    return contour - sixtyMetreCoreOf(contour);
}

} // namespace airportrisk
