#include "engine/zones/stylize.h"

namespace airportrisk {
namespace {

/// Smaller pieces are the rounding of polygon operations, in m².
constexpr double smallestPiece = 1e-4;

Shape withoutSpecks(const Shape &shape) {
    std::vector<Polygon> kept;
    for (Polygon &polygon : shape.polygons()) {
        if (signedArea(polygon.front()) < smallestPiece)
            continue;
        polygon.erase(std::remove_if(polygon.begin() + 1, polygon.end(),
                                     [](const Line &hole) { return -signedArea(hole) < smallestPiece; }),
                      polygon.end());
        kept.push_back(std::move(polygon));
    }
    return Shape(kept);
}

class Stylizer {
public:
    Stylizer(const Contour &contour, const Scenario &scenario, const StylizeRules &rules, const Progress &progress)
        : mScenario(scenario), mRules(rules), mProgress(progress), mContour(Shape(contour.polygons).repaired()),
          mZone(mContour), mAirfield(scenario, mContour) {}

    void cut() {
        if (!mRules.vulnerableBuildings.empty()) {
            const Spurs narrow = spursOf(mContour, TailRule::SixtyMetres, mAirfield, mProgress);
            mSixtyMetreZone = mContour - Shape::unionOf(narrowIslandsOf(mContour, mAirfield)) -
                              Shape::unionOf(narrow.tails) - Shape::unionOf(narrow.wings);
        }
        if (mRules.dropsIslands)
            remove(ZoneChange::Island, narrowIslandsOf(mZone, mAirfield));
        if (mRules.cutsCircuits)
            remove(ZoneChange::Circuit, circuitLegsOf(mZone, mScenario, mAirfield));
        const Spurs spurs = spursOf(mZone, mRules.tails, mAirfield, mProgress);
        remove(ZoneChange::Tail, spurs.tails);
        remove(ZoneChange::Wing, spurs.wings);
    }

    /// After `cut`.
    std::map<std::size_t, double> uncutCircuits() const {
        constexpr double step = 10;
        constexpr double leastToMention = 50; // two cells
        Shape uncut = mZone;
        for (const ZoneChange &change : mSteps)
            uncut = change.kind == ZoneChange::Kept ? uncut - change.piece : uncut;
        std::map<std::size_t, double> lengths;
        for (std::size_t index = 0; mRules.cutsCircuits && index < mScenario.routes.size(); ++index) {
            if (!isCircuit(mScenario.routes[index], mScenario))
                continue;
            double length = 0;
            for (const Segment &segment : betweenFirstAndLastTurn(mScenario.routes[index].path))
                for (int count = 0; (count + 0.5) * step < segment.length(); ++count)
                    length += uncut.intersects(Shape::ofPoints({segment.pointAt((count + 0.5) * step)})) ? step : 0;
            if (length >= leastToMention)
                lengths[index] = length;
        }
        return lengths;
    }

    void extend(const Shape &innerZone) {
        if (mRules.longestToothLine > 0)
            add(ZoneChange::SawTeeth, notchesOf(mZone, mRules.longestToothLine));
        add(ZoneChange::Boundary, gapsToBoundaries(mZone, mRules.boundaries, mRules.boundaryReach, mProgress));
        add(ZoneChange::Nesting, {innerZone});
        mZone = withoutSpecks(mZone);
    }

    const Shape &zone() const { return mZone; }

    /// As they turn out in the end: a later addition may have given back part of a cut.
    std::vector<ZoneChange> netChanges() const {
        std::vector<ZoneChange> net;
        for (const ZoneChange &change : mSteps) {
            const Shape left = change.kind == ZoneChange::Removed ? change.piece - mZone
                               : change.kind == ZoneChange::Added ? change.piece - mContour
                                                                  : change.piece & mZone;
            for (const Shape &piece : withoutSpecks(left).parts())
                net.push_back({change.kind, change.rule, piece});
        }
        return net;
    }

private:
    /// Rule 6.
    bool wouldLoseBuilding(const Shape &piece) const {
        const Shape atStake = piece & mSixtyMetreZone;
        return std::any_of(mRules.vulnerableBuildings.begin(), mRules.vulnerableBuildings.end(),
                           [&](const Shape &building) { return atStake.intersects(building); });
    }

    void remove(ZoneChange::Rule rule, std::vector<Shape> pieces) {
        for (Shape &piece : pieces) {
            mProgress.throwIfCancelled();
            if (wouldLoseBuilding(piece)) {
                mSteps.push_back({ZoneChange::Kept, ZoneChange::Vulnerable, piece & mSixtyMetreZone});
                piece = piece - mSixtyMetreZone;
            }
        }
        // A millimetre wider, or rounding would leave hairlines where a piece's edge follows the zone's.
        const Shape all = Shape::unionOf(pieces).buffered(0.001);
        mSteps.push_back({ZoneChange::Removed, rule, all & mZone});
        mZone = withoutSpecks(mZone - all);
    }

    void add(ZoneChange::Rule rule, const std::vector<Shape> &pieces) {
        mProgress.throwIfCancelled();
        const Shape all = Shape::unionOf(pieces);
        mSteps.push_back({ZoneChange::Added, rule, all - mZone});
        mZone = mZone | all;
    }

    const Scenario &mScenario;
    const StylizeRules &mRules;
    const Progress &mProgress;
    Shape mContour;
    Shape mZone;
    Airfield mAirfield;
    Shape mSixtyMetreZone;
    std::vector<ZoneChange> mSteps;
};

} // namespace

std::vector<StylizedZone> stylize(const std::vector<Contour> &contours, const Scenario &scenario,
                                  const StylizeRules &rules, const Progress &progress) {
    std::vector<StylizedZone> zones;
    Shape inner;
    for (const Contour &contour : contours) {
        progress.report(static_cast<double>(zones.size()) / static_cast<double>(contours.size()));
        Stylizer stylizer(contour, scenario, rules, progress);
        stylizer.cut();
        const std::map<std::size_t, double> uncut = stylizer.uncutCircuits();
        stylizer.extend(inner);
        inner = stylizer.zone();
        zones.push_back({{contour.level, contour.withMeteo, {}, inner.polygons()}, stylizer.netChanges(), uncut});
    }
    return zones;
}

std::vector<Contour> envelopeOf(const std::vector<Contour> &contours) {
    std::map<double, std::vector<const Contour *>, std::greater<>> byLevel;
    for (const Contour &contour : contours)
        byLevel[contour.level].push_back(&contour);
    std::vector<Contour> envelope;
    for (const auto &[level, members] : byLevel) {
        std::vector<Shape> shapes;
        bool withMeteo = false;
        for (const Contour *member : members) {
            shapes.push_back(Shape(member->polygons).repaired());
            withMeteo = withMeteo || member->withMeteo;
        }
        envelope.push_back({level, withMeteo, {}, Shape::unionOf(shapes).polygons()});
    }
    return envelope;
}

} // namespace airportrisk
