#include "engine/zones/cuts.h"

namespace airportrisk {
namespace {

constexpr double narrowWidth = 60;

using Radius = std::function<double(Point)>;

/// All within a varying distance of the shape's outline.
Shape marginOf(const Shape &shape, const Radius &radius, const Progress &progress) {
    std::vector<Shape> stretches;
    for (const Polygon &polygon : shape.polygons()) {
        for (const Line &ring : polygon) {
            std::vector<Shape> capsules;
            const Line points = pointsAlong(pathThrough(ring), 200);
            for (std::size_t index = 1; index < points.size(); ++index) {
                Line rim;
                for (const Point centre : {points[index - 1], points[index]})
                    for (int step = 0; step < 32; ++step) // aligned with the edge, so that the width across it is exact
                        rim.push_back(centre + radius(centre) *
                                                   rotated(unit(points[index] - points[index - 1]), step * pi / 16));
                capsules.push_back(Shape::ofPoints(rim).convexHull());
                if (capsules.size() == 200 || index + 1 == points.size()) {
                    progress.throwIfCancelled();
                    stretches.push_back(Shape::unionOf(capsules));
                    capsules.clear();
                }
            }
        }
    }
    return Shape::unionOf(stretches);
}

/// All that circles of the rule's width can cover while staying inside. They grow back by a little more than they
/// shrank, or their chords would leave slivers along the whole outline.
Shape wideCoreOf(const Shape &part, TailRule rule, const Airfield &airfield, const Progress &progress) {
    constexpr double slack = 1.02;
    if (rule == TailRule::SixtyMetres)
        return part.grown(-narrowWidth / 2).grown(slack * narrowWidth / 2);
    const auto radius = [&airfield](Point point) { return std::max(0.01 * airfield.distanceToRunwayEnd(point), 0.5); };
    const Shape centres = part - marginOf(part, radius, progress);
    return centres | marginOf(
                         centres, [&radius](Point point) { return slack * radius(point); }, progress);
}

bool leadsAway(const Shape &narrow, const Shape &root, const Airfield &airfield) {
    return airfield.distanceToRunwayEnd(narrow.box().centre()) > airfield.distanceToRunwayEnd(root.box().centre());
}

} // namespace

std::vector<Shape> tailsOf(const Shape &contour, TailRule rule, const Airfield &airfield, const Progress &progress) {
    std::vector<Shape> tails;
    if (rule == TailRule::None)
        return tails;
    for (const Shape &part : contour.parts()) {
        const bool isMain = airfield.startsAtRunway(part);
        if (!isMain && (!airfield.isInLine(part) || airfield.holdsHelipad(part)))
            continue;
        const Shape core = wideCoreOf(part, rule, airfield, progress);
        const Shape nearCore = core.grown(narrowWidth);
        for (const Shape &narrow : (part - core).parts()) {
            progress.throwIfCancelled();
            // A blunt corner is not long, and a neck between two wide parts has two roots.
            if (narrow.area() < 1 || (narrow - nearCore).isEmpty() || narrow.intersects(airfield.runwayEnds()) ||
                airfield.holdsHelipad(narrow))
                continue;
            const std::vector<Shape> roots = (narrow.grown(0.05) & core).parts();
            const Shape cap = Shape::unionOf(roots).convexHull();
            const double widest =
                rule == TailRule::SixtyMetres ? narrowWidth : 0.02 * airfield.distanceToRunwayEnd(cap.box().centre());
            const bool hasOneRoot =
                roots.size() == 1 || (!roots.empty() && std::max(cap.box().width(), cap.box().height()) < 1.1 * widest);
            if (hasOneRoot && (isMain || leadsAway(narrow, cap, airfield)))
                tails.push_back(narrow | (cap & part));
        }
    }
    return tails;
}

std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield) {
    std::vector<Shape> islands;
    std::vector<Shape> offLine;
    std::vector<Shape> tips;
    for (const Shape &part : contour.parts()) {
        if (airfield.startsAtRunway(part)) {
            const std::vector<Shape> own = tailsOf(part, TailRule::SixtyMetres, airfield);
            tips.insert(tips.end(), own.begin(), own.end());
        } else if (!airfield.holdsHelipad(part) && part.grown(-narrowWidth / 2).isEmpty()) {
            (airfield.isInLine(part) ? islands : offLine).push_back(part);
        }
    }
    // Without routes, a curved tail that breaks up is followed from island to island.
    constexpr double widestGap = 150;
    tips.insert(tips.end(), islands.begin(), islands.end());
    for (std::size_t index = 0; index < tips.size(); ++index) {
        const Shape tip = tips[index];
        const auto reached = std::partition(offLine.begin(), offLine.end(),
                                            [&tip](const Shape &part) { return part.distanceTo(tip) > widestGap; });
        islands.insert(islands.end(), reached, offLine.end());
        tips.insert(tips.end(), reached, offLine.end());
        offLine.erase(reached, offLine.end());
    }
    return islands;
}

} // namespace airportrisk
