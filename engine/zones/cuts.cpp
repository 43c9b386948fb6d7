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

/// A core grows back by a little more than it shrank, or its chords would leave slivers along the whole outline.
constexpr double slack = 1.02;

/// All that circles of 60 m can cover while staying inside.
Shape sixtyMetreCoreOf(const Shape &part) {
    return part.buffered(-narrowWidth / 2).buffered(slack * narrowWidth / 2);
}

/// The same for circles of 2 % of their distance from the end.
Shape twoPercentCoreOf(const Shape &part, Point end, const Progress &progress) {
    const auto radius = [end](Point point) { return std::max(0.01 * distance(point, end), 0.5); };
    const Shape centres = part - marginOf(part, radius, progress);
    return centres | marginOf(
                         centres, [&radius](Point point) { return slack * radius(point); }, progress);
}

bool isWing(const Shape &narrow, Point root, const RunwayEnd &end) {
    Point tip = root;
    for (const Polygon &polygon : narrow.polygons())
        for (const Point vertex : polygon.front())
            tip = distance(vertex, root) > distance(tip, root) ? vertex : tip;
    const bool followsTraffic = end.distanceToFlightLines(Shape::ofPoints({tip})) <= narrowWidth / 2;
    return end.hasAbeam(root) && std::abs(dot(unit(tip - root), end.outward)) < 0.5 && !followsTraffic;
}

/// The spurs of one part of a contour.
class SpurFinder {
public:
    SpurFinder(const Shape &part, const Airfield &airfield, const Progress &progress, Spurs &spurs)
        : mPart(part), mAirfield(airfield), mProgress(progress), mSpurs(spurs), mEnds(airfield.endsOf(part)),
          mIsMain(airfield.startsAtRunway(part)) {}

    void find(TailRule rule) {
        if (mEnds.empty() || (!mIsMain && mAirfield.holdsHelipad(mPart)))
            return;
        if (rule == TailRule::SixtyMetres) {
            findOutside(sixtyMetreCoreOf(mPart), nullptr);
            return;
        }
        // The width depends on the end, so each end in turn looks for its own.
        for (const RunwayEnd *end : mEnds)
            findOutside(twoPercentCoreOf(mPart, end->point, mProgress), end);
    }

private:
    void findOutside(const Shape &core, const RunwayEnd *measuredFrom) {
        const Shape nearCore = core.buffered(narrowWidth);
        for (const Shape &narrow : (mPart - core).parts()) {
            mProgress.throwIfCancelled();
            // A blunt corner is not long, and a neck between two wide parts has two roots.
            if (narrow.area() < 1 || (narrow - nearCore).isEmpty() || mAirfield.holdsRunwayEnd(narrow) ||
                mAirfield.holdsHelipad(narrow))
                continue;
            const std::vector<Shape> roots = (narrow.buffered(0.05) & core).parts();
            if (roots.empty())
                continue;
            const Shape cap = Shape::unionOf(roots).convexHull();
            const Point root = cap.box().centre();
            const RunwayEnd &end = ownerOf(narrow, mEnds);
            if (measuredFrom != nullptr && measuredFrom != &end)
                continue;
            const double widest = measuredFrom == nullptr ? narrowWidth : 0.02 * distance(root, end.point);
            const bool hasOneRoot = roots.size() == 1 || std::max(cap.box().width(), cap.box().height()) < 1.1 * widest;
            const bool leadsAway = distance(narrow.box().centre(), end.point) > distance(root, end.point);
            if (hasOneRoot && (mIsMain || leadsAway))
                (isWing(narrow, root, end) ? mSpurs.wings : mSpurs.tails).push_back(narrow | (cap & mPart));
        }
    }

    const Shape &mPart;
    const Airfield &mAirfield;
    const Progress &mProgress;
    Spurs &mSpurs;
    std::vector<const RunwayEnd *> mEnds;
    bool mIsMain;
};

} // namespace

Spurs spursOf(const Shape &contour, TailRule rule, const Airfield &airfield, const Progress &progress) {
    Spurs spurs;
    if (rule != TailRule::None)
        for (const Shape &part : contour.parts())
            SpurFinder(part, airfield, progress, spurs).find(rule);
    return spurs;
}

Shape narrowPartOf(const Shape &contour) {
    return contour - sixtyMetreCoreOf(contour);
}

std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield) {
    std::vector<Shape> islands;
    std::vector<Shape> offLine;
    std::vector<Shape> tips;
    for (const Shape &part : contour.parts()) {
        if (airfield.startsAtRunway(part)) {
            const std::vector<Shape> own = spursOf(part, TailRule::SixtyMetres, airfield).tails;
            tips.insert(tips.end(), own.begin(), own.end());
        } else if (!airfield.holdsHelipad(part) && part.buffered(-narrowWidth / 2).isEmpty()) {
            if (airfield.isInLine(part))
                islands.push_back(part);
            else if (!airfield.isAbeamOfAnEnd(part.box().centre()))
                offLine.push_back(part);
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
