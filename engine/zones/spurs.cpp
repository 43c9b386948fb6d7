#include "engine/zones/spurs.h"

#include "engine/zones/cores.h"

// A part of a contour has a body, which always stays: its core, the runways and helipads, and the necks between those.
// A spur is a piece outside the body that joins it in one place, its root. The body only grows with the traffic, so a
// place that is in the zone stays in it.
namespace airportrisk {
namespace {

/// How far a piece is grown to find where it meets the body, in metres.
constexpr double touching = 0.05;

/// A spur must reach beyond the body by this share of the rule's width. A right-angled corner reaches 0.21.
constexpr double leastReachShare = 0.25;

std::vector<Shape> rootsOf(const Shape &narrow, const Shape &body) {
    return (narrow.buffered(touching) & body).parts();
}

/// Counts the shapes that `other` touches.
std::ptrdiff_t countTouched(const std::vector<Shape> &shapes, const Shape &other) {
    return std::count_if(shapes.begin(), shapes.end(), [&other](const Shape &one) { return other.intersects(one); });
}

Point vertexFarthestFrom(Point from, const Shape &shape) {
    Point farthest = from;
    for (const Polygon &polygon : shape.polygons())
        for (const Point vertex : polygon.front())
            if (distance(vertex, from) > distance(farthest, from))
                farthest = vertex;
    return farthest;
}

/// Finds the spurs of one part of a contour, for one core.
class SpurFinder {
public:
    /// With `measuredFrom`, the core is that of the 2 % rule for this end, and only its own spurs are found.
    SpurFinder(const Shape &part, const Shape &core, const RunwayEnd *measuredFrom, const Airfield &airfield)
        : mPart(part), mCore(core), mMeasuredFrom(measuredFrom), mAirfield(airfield), mEnds(airfield.endsOf(part)),
          mIsMain(airfield.startsAtRunway(part)), mBody(core | airfield.grounds()) {
        mBody = mBody | necks();
        mNearBody = mBody.buffered(leastReachShare * narrowWidth);
    }

    void addTo(Spurs &spurs, const Progress &progress) const {
        for (const Shape &narrow : (mPart - mBody).parts()) {
            progress.throwIfCancelled();
            const Shape outerEnd = narrow - mNearBody;
            if (outerEnd.isEmpty())
                continue;
            const RunwayEnd &end = ownerOf(narrow, mEnds);
            if (mMeasuredFrom != nullptr && mMeasuredFrom != &end)
                continue;
            const std::vector<Shape> roots = rootsOf(narrow, mBody);
            if (roots.empty()) {
                // The whole part is narrow. If it begins at the runway end, that is where it is cut.
                if (mIsMain && mAirfield.isOnFlightLine(narrow))
                    spurs.tails.push_back(narrow);
                continue;
            }
            if (!areOneRoot(roots))
                continue;
            const Point root = Shape::unionOf(roots).box().centre();
            const Kind kind = kindOf(narrow, root, vertexFarthestFrom(root, outerEnd), end);
            if (kind != Kind::Stays)
                (kind == Kind::Wing ? spurs.wings : spurs.tails).push_back(cutStraight(narrow));
        }
    }

private:
    enum class Kind : std::uint8_t { Stays, Tail, Wing };

    /// Returns the width under which the rule cuts at a place.
    double ruleWidthAt(Point place) const {
        return mMeasuredFrom == nullptr ? narrowWidth : narrowShare * distance(place, mMeasuredFrom->point);
    }

    /// Returns the stretches along flight lines that join two parts of the body. They are taken out of the pieces that
    /// they lie in, so that a spur on the side of a neck is a spur like any other.
    Shape necks() const {
        constexpr double halfWidthShare = 0.75; // of the rule's width, which leaves room for a neck beside its line
        std::vector<Shape> found;
        for (const Shape &narrow : (mPart - mBody).parts()) {
            const std::vector<Shape> roots = rootsOf(narrow, mBody);
            if (roots.size() < 2)
                continue;
            const Shape grown = narrow.buffered(2 * touching);
            const double halfWidth = halfWidthShare * std::max(narrowWidth, ruleWidthAt(narrow.box().centre()));
            for (const RunwayEnd *end : mEnds)
                for (const FlightLine &line : end->flightLines)
                    if (line.shape.intersects(grown))
                        for (const Shape &stretch : (grown & line.shape.buffered(halfWidth)).parts())
                            if (countTouched(roots, stretch) >= 2)
                                found.push_back(stretch);
        }
        return Shape::unionOf(found);
    }

    /// Tells whether a piece joins the body in one place. Contacts that a hole or a tooth splits up are still one.
    bool areOneRoot(const std::vector<Shape> &roots) const {
        constexpr double widestRootShare = 2; // of the rule's width
        if (roots.size() == 1)
            return true;
        const Shape all = Shape::unionOf(roots);
        const Box box = all.box();
        return std::max(box.width(), box.height()) < widestRootShare * ruleWidthAt(box.centre()) &&
               countTouched(mBody.parts(), all) == 1;
    }

    /// Says what a narrow piece with one root is. `tip` is its far end.
    Kind kindOf(const Shape &narrow, Point root, Point tip, const RunwayEnd &end) const {
        constexpr double sidewaysCosine = 0.5; // a wing points more than 60 degrees off the axis
        constexpr double shortestWing = 30; // in metres beyond the body, which is what a corner of 60 degrees reaches
        const Shape tipShape = Shape::ofPoints({tip});
        const double reach = mBody.distanceTo(tipShape);
        if (reach <= leastReachShare * ruleWidthAt(root))
            return Kind::Stays;
        const bool followsTraffic = mAirfield.isOnFlightLine(tipShape);
        if (!followsTraffic && mAirfield.isNearerToHelipad(root))
            return Kind::Stays;
        const bool isSideways = std::abs(dot(unit(tip - root), end.outward)) < sidewaysCosine;
        if (!followsTraffic && isSideways && end.hasAbeam(root))
            return reach > shortestWing ? Kind::Wing : Kind::Stays;
        const Point onset = (narrow & mNearBody).box().centre() - root;
        const bool leadsAway = dot(onset, end.outwardAt(root)) > 0;
        if (!leadsAway && (!mIsMain || mAirfield.startsAtRunway(tipShape)))
            return Kind::Stays; // with more traffic it reaches the runway, and is a neck
        // Where traffic flies, the width alone decides, or the cut would come and go as the traffic grows. Anywhere
        // else, a short spur is a saw tooth.
        const bool isLong = !(narrow - mBody.buffered(narrowWidth)).isEmpty();
        return followsTraffic || isLong ? Kind::Tail : Kind::Stays;
    }

    /// Returns a spur with the rounded end of the core that it is rooted in, which leaves a straight edge.
    Shape cutStraight(const Shape &narrow) const {
        std::vector<Shape> cut{narrow};
        for (const Shape &contact : rootsOf(narrow, mCore))
            cut.push_back((contact.convexHull() & mPart) - mAirfield.grounds());
        return Shape::unionOf(cut);
    }

    const Shape &mPart;
    const Shape &mCore;
    const RunwayEnd *mMeasuredFrom;
    const Airfield &mAirfield;
    std::vector<const RunwayEnd *> mEnds;
    bool mIsMain; ///< whether the part starts at a runway, and so is no island
    Shape mBody;
    Shape mNearBody; ///< what lies in this is too short for a spur
};

} // namespace

Spurs spursOf(const Shape &contour, TailRule rule, const Airfield &airfield, const Progress &progress) {
    Spurs spurs;
    for (const Shape &part : contour.parts()) {
        const std::vector<const RunwayEnd *> ends = airfield.endsOf(part);
        if (rule == TailRule::SixtyMetres && !ends.empty())
            SpurFinder(part, sixtyMetreCoreOf(part), nullptr, airfield).addTo(spurs, progress);
        // The width of this rule depends on the end, so each end in turn looks for its own.
        if (rule == TailRule::TwoPercent)
            for (const RunwayEnd *end : ends)
                SpurFinder(part, twoPercentCoreOf(part, end->point, progress), end, airfield).addTo(spurs, progress);
    }
    return spurs;
}

} // namespace airportrisk
