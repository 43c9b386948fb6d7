#include "engine/zones/stylize.h"

#include "engine/zones/circuit_legs.h"
#include "engine/zones/islands.h"

namespace airportrisk {
namespace {

/// Smaller pieces are the rounding of polygon operations, in m².
constexpr double smallestPiece = 1e-4;

/// Drops the parts and the holes that are smaller than that.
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

/// Turns one contour into its zone, and keeps a list of the steps. Call `cut` first, and then `extend`.
class Stylizer {
public:
    Stylizer(const Contour &contour, const Scenario &scenario, const StylizeRules &rules, const Progress &progress)
        : mScenario(scenario), mRules(rules), mProgress(progress), mContour(Shape(contour.polygons).repaired()),
          mZone(mContour), mAirfield(scenario, mContour) {}

    /// Takes off the islands, circuits, tails and wings.
    void cut() {
        if (!mRules.vulnerableBuildings.empty())
            mSixtyMetreZone = sixtyMetreZoneOf(mContour, mAirfield, mProgress);
        if (mRules.dropsIslands)
            remove(ZoneChange::Island, narrowIslandsOf(mZone, mAirfield));
        if (mRules.cutsCircuits)
            remove(ZoneChange::Circuit, circuitLegsOf(mZone, mScenario, mAirfield));
        const Spurs spurs = spursOf(mZone, mRules.tails, mAirfield, mProgress);
        if (mRules.tails == TailRule::SixtyMetres)
            remove(ZoneChange::Wing, looseWingsOf(mZone, spurs.wings, mAirfield));
        remove(ZoneChange::Tail, spurs.tails);
        remove(ZoneChange::Wing, spurs.wings);
    }

    /// Returns, by route, the metres of a circuit that are still in the zone. It must be called between `cut` and
    /// `extend`.
    std::map<std::size_t, double> uncutCircuits() const {
        constexpr double step = 10;           // in metres, between the points that are tested
        constexpr double leastToMention = 50; // in metres, which is two cells
        Shape uncut = mZone;
        for (const ZoneChange &change : mSteps)
            if (change.kind == ZoneChange::Kept)
                uncut = uncut - change.piece;
        std::map<std::size_t, double> lengths;
        for (std::size_t index = 0; mRules.cutsCircuits && index < mScenario.routes.size(); ++index) {
            if (!isCircuit(mScenario.routes[index], mScenario))
                continue;
            double length = 0;
            for (const Segment &segment : betweenFirstAndLastTurn(mScenario.routes[index].path))
                for (int count = 0; (count + 0.5) * step < segment.length(); ++count)
                    if (uncut.intersects(Shape::ofPoints({segment.pointAt((count + 0.5) * step)})))
                        length += step;
            if (length >= leastToMention)
                lengths[index] = length;
        }
        return lengths;
    }

    /// Adds the notches, the gaps to boundaries, and the zone of the next higher level.
    void extend(const Shape &innerZone) {
        if (mRules.longestToothLine > 0)
            add(ZoneChange::SawTeeth, notchesOf(mZone, mRules.longestToothLine));
        add(ZoneChange::Boundary, gapsToBoundaries(mZone, mRules.boundaries, mRules.boundaryReach, mProgress));
        add(ZoneChange::Nesting, {innerZone});
        mZone = withoutSpecks(mZone);
    }

    const Shape &zone() const { return mZone; }

    /// Returns the changes as they turn out in the end, since a later addition may have given back part of a cut.
    std::vector<ZoneChange> netChanges() const {
        std::vector<ZoneChange> net;
        for (const ZoneChange &change : mSteps)
            for (const Shape &piece : withoutSpecks(whatIsLeftOf(change)).parts())
                net.push_back({change.kind, change.rule, piece});
        return net;
    }

private:
    /// Returns the part of a step that still holds in the final zone.
    Shape whatIsLeftOf(const ZoneChange &change) const {
        if (change.kind == ZoneChange::Removed)
            return change.piece - mZone;
        if (change.kind == ZoneChange::Added)
            return change.piece - mContour;
        return change.piece & mZone;
    }

    /// Tells whether cutting a piece would lose a vulnerable building that the 60 m cut keeps (rule 6).
    bool wouldLoseBuilding(const Shape &piece) const {
        const Shape atStake = piece & mSixtyMetreZone;
        return std::any_of(mRules.vulnerableBuildings.begin(), mRules.vulnerableBuildings.end(),
                           [&](const Shape &building) { return atStake.intersects(building); });
    }

    /// Cuts pieces from the zone. One that would lose a building is only cut as far as the 60 m cut goes.
    void remove(ZoneChange::Rule rule, std::vector<Shape> pieces) {
        for (Shape &piece : pieces) {
            mProgress.throwIfCancelled();
            if (wouldLoseBuilding(piece)) {
                mSteps.push_back({ZoneChange::Kept, ZoneChange::Vulnerable, piece & mSixtyMetreZone});
                piece = piece - mSixtyMetreZone;
            }
        }
        // In metres. Without it, rounding would leave hairlines where a piece's edge follows the zone's.
        constexpr double overcut = 0.001;
        const Shape all = Shape::unionOf(pieces).buffered(overcut);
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
    Shape mSixtyMetreZone; ///< what the 60 m cut keeps; empty if there are no buildings to protect
    std::vector<ZoneChange> mSteps;
};

} // namespace

Shape sixtyMetreZoneOf(const Shape &contour, const Airfield &airfield, const Progress &progress) {
    const Spurs narrow = spursOf(contour, TailRule::SixtyMetres, airfield, progress);
    return contour - Shape::unionOf(narrowIslandsOf(contour, airfield)) - Shape::unionOf(narrow.tails) -
           Shape::unionOf(narrow.wings) - Shape::unionOf(looseWingsOf(contour, narrow.wings, airfield));
}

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
        zones.push_back({{contour.level, contour.allowance, {}, inner.polygons()}, stylizer.netChanges(), uncut});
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
        Allowance allowance = Allowance::None;
        for (const Contour *member : members) {
            shapes.push_back(Shape(member->polygons).repaired());
            allowance = std::max(allowance, member->allowance);
        }
        envelope.push_back({level, allowance, {}, Shape::unionOf(shapes).polygons()});
    }
    return envelope;
}

} // namespace airportrisk
