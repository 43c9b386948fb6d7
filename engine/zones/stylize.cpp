#include "engine/zones/stylize.h"

#include <map>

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
    Stylizer(const Contour &contour, const Scenario &scenario, const Airfield &airfield, const StylizeRules &rules,
             const Progress &progress)
        : mScenario(scenario), mAirfield(airfield), mRules(rules), mProgress(progress),
          mContour(Shape(contour.polygons).repaired()), mZone(mContour) {}

    void cut() {
        if (!mRules.vulnerableBuildings.empty())
            mSixtyMetreZone = mContour - Shape::unionOf(narrowIslandsOf(mContour, mAirfield)) -
                              Shape::unionOf(tailsOf(mContour, TailRule::SixtyMetres, mAirfield, mProgress));
        if (mRules.dropsIslands)
            remove(ZoneChange::Island, narrowIslandsOf(mZone, mAirfield));
        if (mRules.cutsCircuits)
            remove(ZoneChange::Circuit, circuitLegsOf(mZone, mScenario.routes, mAirfield));
        remove(ZoneChange::Tail, tailsOf(mZone, mRules.tails, mAirfield, mProgress));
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
        const Shape all = Shape::unionOf(pieces).grown(0.001);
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
    const Airfield &mAirfield;
    const StylizeRules &mRules;
    const Progress &mProgress;
    Shape mContour;
    Shape mZone;
    Shape mSixtyMetreZone;
    std::vector<ZoneChange> mSteps;
};

} // namespace

std::vector<StylizedZone> stylize(const std::vector<Contour> &contours, const Scenario &scenario,
                                  const StylizeRules &rules, const Progress &progress) {
    const Airfield airfield(scenario);
    std::vector<StylizedZone> zones;
    Shape inner;
    for (const Contour &contour : contours) {
        progress.report(static_cast<double>(zones.size()) / static_cast<double>(contours.size()));
        Stylizer stylizer(contour, scenario, airfield, rules, progress);
        stylizer.cut();
        stylizer.extend(inner);
        inner = stylizer.zone();
        zones.push_back({{contour.level, contour.withMeteo, {}, inner.polygons()}, stylizer.netChanges()});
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
