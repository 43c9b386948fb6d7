#include "engine/zones/cuts.h"

namespace airportrisk {
namespace {

/// The widths under which rules 4 and 5 cut: in metres, and as a share of the distance from the runway end.
constexpr double narrowWidth = 60;
constexpr double narrowShare = 0.02;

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

/// Returns all that circles of 60 m can cover while staying inside.
Shape sixtyMetreCoreOf(const Shape &part) {
    return part.buffered(-narrowWidth / 2).buffered(coreRegrowth * narrowWidth / 2);
}

/// Returns the same for circles as wide as 2 % of their distance from the end.
Shape twoPercentCoreOf(const Shape &part, Point end, const Progress &progress) {
    static constexpr double leastRadius = 0.5; // in metres, so that a circle at the end itself has an area
    const auto radius = [end](Point point) { return std::max(narrowShare / 2 * distance(point, end), leastRadius); };
    const Shape centres = part - marginOf(part, radius, progress);
    const auto regrown = [&radius](Point point) { return coreRegrowth * radius(point); };
    return centres | marginOf(centres, regrown, progress);
}

/// Tells whether a spur, which joins the rest at `root`, stands out sideways from a runway end and follows no traffic.
bool isWing(const Shape &narrow, Point root, const RunwayEnd &end) {
    constexpr double sidewaysCosine = 0.5; // a wing points more than 60 degrees off the axis
    Point tip = root;
    for (const Polygon &polygon : narrow.polygons())
        for (const Point vertex : polygon.front())
            if (distance(vertex, root) > distance(tip, root))
                tip = vertex;
    const bool followsTraffic = end.distanceToFlightLines(Shape::ofPoints({tip})) <= narrowWidth / 2;
    return end.hasAbeam(root) && std::abs(dot(unit(tip - root), end.outward)) < sidewaysCosine && !followsTraffic;
}

/// Finds the spurs of one part of a contour, and adds them to a list.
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
    /// Adds the spurs among the pieces outside the core. With `measuredFrom`, the core is that of the 2 % rule for this
    /// end, and only its own spurs count.
    void findOutside(const Shape &core, const RunwayEnd *measuredFrom) {
        constexpr double smallestSpur = 1; // in m²; less is a sliver along the outline
        constexpr double touching = 0.05;  // in metres: how far a piece is grown to find where it meets the core
        constexpr double widestRoot = 1.1; // times the rule's width; contacts within that are one root
        const Shape nearCore = core.buffered(narrowWidth);
        for (const Shape &narrow : (mPart - core).parts()) {
            mProgress.throwIfCancelled();
            // A blunt corner is not long, and a neck between two wide parts has two roots.
            if (narrow.area() < smallestSpur || (narrow - nearCore).isEmpty() || mAirfield.holdsRunwayEnd(narrow) ||
                mAirfield.holdsHelipad(narrow))
                continue;
            const std::vector<Shape> roots = (narrow.buffered(touching) & core).parts();
            if (roots.empty())
                continue;
            const Shape cap = Shape::unionOf(roots).convexHull();
            const Point root = cap.box().centre();
            const RunwayEnd &end = ownerOf(narrow, mEnds);
            if (measuredFrom != nullptr && measuredFrom != &end)
                continue;
            const double widest = measuredFrom == nullptr ? narrowWidth : narrowShare * distance(root, end.point);
            const bool hasOneRoot =
                roots.size() == 1 || std::max(cap.box().width(), cap.box().height()) < widestRoot * widest;
            const bool leadsAway = distance(narrow.box().centre(), end.point) > distance(root, end.point);
            if (hasOneRoot && (mIsMain || leadsAway)) {
                std::vector<Shape> &list = isWing(narrow, root, end) ? mSpurs.wings : mSpurs.tails;
                list.push_back(narrow | (cap & mPart));
            }
        }
    }

    const Shape &mPart;
    const Airfield &mAirfield;
    const Progress &mProgress;
    Spurs &mSpurs;
    std::vector<const RunwayEnd *> mEnds;
    bool mIsMain; ///< whether the part starts at a runway, and so is no island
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
    constexpr double widestGap = 150; // in metres; an island that is farther off does not continue the tail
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
