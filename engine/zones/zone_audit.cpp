#include "engine/zones/zone_audit.h"

#include "engine/zones/comparison.h"
#include "engine/zones/cores.h"

namespace airportrisk {
namespace {

/// A piece is no breach if it is nowhere this wide, in metres. Coordinates in whole metres are up to 0.7 m off.
constexpr double widestSliver = 1;
/// Nor is one that is smaller than this, in m², which is less than any house.
constexpr double smallestBreach = 10;
/// How much too soon a cut by hand may come, in metres.
constexpr double slackOfHand = 5;
/// `spursOf` cuts this share of the rule's width past the place that has exactly that width, since a core grows back
/// by 2 % more than it shrank.
constexpr double latenessShare = 0.1;
/// Pieces that are closer than this, in metres, border on each other.
constexpr double bordering = 0.05;

bool isSliver(const Shape &shape) {
    const std::vector<Shape> parts = shape.parts();
    return std::all_of(parts.begin(), parts.end(), [](const Shape &part) {
        return part.area() < smallestBreach || part.buffered(-widestSliver / 2).isEmpty();
    });
}

/// Takes off what rounding leaves along an outline that two shapes share.
Shape withoutSlivers(const Shape &shape) {
    constexpr double sliverWidth = 0.01; // in metres
    constexpr double cornerRoom = 0.5;   // in metres; growing by this gives the rest its corners back
    return shape & shape.buffered(-sliverWidth / 2).buffered(cornerRoom);
}

/// Returns, by rule, all that `stylize` takes off a contour under any of its settings.
std::map<ZoneChange::Rule, std::vector<Shape>> allowedCutsOf(const Contour &contour, const Scenario &scenario,
                                                             const Progress &progress) {
    std::map<ZoneChange::Rule, std::vector<Shape>> allowed;
    StylizeRules rules;
    rules.longestToothLine = 0;
    for (const bool cutsCircuits : {true, false}) {
        rules.cutsCircuits = cutsCircuits;
        for (const TailRule tails : {TailRule::SixtyMetres, TailRule::TwoPercent}) {
            rules.tails = tails;
            const std::vector<StylizedZone> zones = stylize({contour}, scenario, rules, progress);
            for (const ZoneChange &change : zones.front().changes)
                if (change.kind == ZoneChange::Removed)
                    allowed[change.rule].push_back(change.piece);
        }
        if (allowed.count(ZoneChange::Circuit) == 0)
            break; // keeping the circuits would change nothing
    }
    return allowed;
}

/// Returns what an inner zone has outside the outer one. Zones that hardly overlap are drawn as rings, and have none.
Shape stickingOut(const Shape &inner, const Contour &outer) {
    constexpr double mostOverlapOfRings = 0.1; // of the inner zone, which leaves room for an edge that was drawn twice
    if ((inner & Shape(outer.polygons)).area() <= mostOverlapOfRings * inner.area())
        return {};
    return withoutSlivers(inner - Shape(withoutHoles(outer).polygons));
}

/// Explains how one zone differs from its contour.
class ZoneAuditor {
public:
    /// `drawn` is the zone as it was given, and `inner` holds the zones of all higher levels.
    ZoneAuditor(const Contour &contour, const Shape &drawn, const Shape &inner, const Scenario &scenario,
                const Progress &progress)
        : mGiven(contour), mScenario(scenario), mProgress(progress), mContour(Shape(contour.polygons).repaired()),
          mDrawn(drawn), mInner(inner), mZone(drawn | inner), mLeftOut(withoutSlivers(mContour - mZone)),
          mAirfield(scenario, mContour) {}

    /// Does the audit. It can be called once.
    AuditedZone audit(const std::vector<Shape> &vulnerableBuildings) {
        mFound.stylized.zone = {mGiven.level, mGiven.allowance, {}, mZone.polygons()};
        for (const Shape &piece : stickingOut(mInner, {mGiven.level, Allowance::None, {}, mDrawn.polygons()}).parts())
            if (!isSliver(piece))
                addBreach(Breach::Nesting, piece);
        if (!mLeftOut.isEmpty()) {
            for (const Shape &piece : takeAllowedCuts().parts())
                judge(piece);
            listCuts(findLostBuildings(vulnerableBuildings));
        }
        listAdditions();
        return mFound;
    }

private:
    /// A piece that the zone leaves out as a rule allows.
    struct Cut {
        ZoneChange::Rule rule;
        Shape piece;
    };

    void addBreach(Breach::Rule rule, const Shape &piece) { mFound.breaches.push_back({mGiven.level, rule, piece}); }

    /// Finds the cuts that the rules allow, and returns what else is left out.
    Shape takeAllowedCuts() {
        constexpr double overcut = 0.002; // in metres, so that no hairline stays along the contour's edge
        std::map<ZoneChange::Rule, std::vector<Shape>> allowed = allowedCutsOf(mGiven, mScenario, mProgress);
        Shape rest = mLeftOut;
        for (const auto rule : {ZoneChange::Island, ZoneChange::Circuit, ZoneChange::Tail, ZoneChange::Wing}) {
            const Shape room = Shape::unionOf(allowed[rule]).buffered(overcut);
            for (const Shape &piece : (rest & room).parts()) {
                mLawful[rule].push_back(piece);
                if (!isSliver(piece))
                    mCuts.push_back({rule, piece});
            }
            rest = rest - room;
        }
        return rest;
    }

    /// Returns how much sooner than `stylize` a zone may make this cut, in metres.
    double slackOf(const Cut &cut) const {
        if (cut.rule == ZoneChange::Circuit)
            return slackOfHand;
        double toRunwayEnd = infinity;
        for (const Place &place : mScenario.places)
            toRunwayEnd = std::min(toRunwayEnd, cut.piece.distanceTo(Shape::ofPoints({place.nearEnd})));
        return slackOfHand + latenessShare * std::max(narrowWidth, narrowShare * toRunwayEnd);
    }

    /// Sorts a piece that no rule allows: it is the slack of a cut that it borders on, a sliver, or a breach.
    void judge(const Shape &piece) {
        mProgress.throwIfCancelled();
        std::vector<Cut> slack;
        Shape rest = piece;
        for (const Cut &cut : mCuts) {
            if (cut.piece.distanceTo(piece) > bordering)
                continue;
            const Shape room = cut.piece.buffered(slackOf(cut));
            slack.push_back({cut.rule, rest & room});
            rest = rest - room;
        }
        if (!isSliver(rest)) {
            addBreach(ruleBrokenBy(piece, slack), piece);
            return;
        }
        mFound.sliverArea += rest.area();
        for (const Cut &cut : slack)
            mLawful[cut.rule].push_back(cut.piece);
    }

    /// Names the rule that a piece breaks. `neighbours` are the lawful cuts that it borders on.
    Breach::Rule ruleBrokenBy(const Shape &piece, const std::vector<Cut> &neighbours) const {
        if (mDrawn.isEmpty())
            return Breach::Nesting;
        if (isOfDroppedIsland(piece))
            return Breach::Island;
        if (neighbours.empty())
            return Breach::Coverage;
        return neighbours.front().rule == ZoneChange::Circuit ? Breach::Circuit : Breach::Tail;
    }

    /// Tells whether a piece lies in a detached part of the contour that the zone leaves out altogether.
    bool isOfDroppedIsland(const Shape &piece) const {
        for (const Shape &part : mContour.parts())
            if (part.intersects(piece))
                return !mAirfield.startsAtRunway(part) && !mAirfield.holdsHelipad(part) && isSliver(part & mZone);
        return false;
    }

    /// Lists the pieces that lose a building which the 60 m cut keeps (rule 6), and returns them. No slack holds here.
    Shape findLostBuildings(const std::vector<Shape> &buildings) {
        std::vector<Shape> lost;
        for (const Shape &building : buildings)
            if (mLeftOut.intersects(building) && !mZone.intersects(building))
                lost.push_back(building);
        if (lost.empty())
            return {};
        std::vector<Shape> pieces;
        for (const Shape &piece : withoutSlivers(mLeftOut & sixtyMetreZoneOf(mContour, mAirfield, mProgress)).parts()) {
            if (std::any_of(lost.begin(), lost.end(), [&piece](const Shape &one) { return piece.intersects(one); })) {
                addBreach(Breach::Vulnerable, piece);
                pieces.push_back(piece);
            }
        }
        return Shape::unionOf(pieces);
    }

    void addChanges(ZoneChange::Kind kind, ZoneChange::Rule rule, const Shape &shape) {
        for (const Shape &piece : withoutSlivers(shape).parts())
            mFound.stylized.changes.push_back({kind, rule, piece});
    }

    /// Lists the lawful cuts, apart from the pieces that lose a building.
    void listCuts(const Shape &losingBuildings) {
        for (const auto &[rule, pieces] : mLawful)
            addChanges(ZoneChange::Removed, rule, Shape::unionOf(pieces) - losingBuildings);
    }

    /// Lists what the zone adds. What is neither a closed notch nor a higher zone is taken to follow a boundary.
    void listAdditions() {
        const Shape notches = Shape::unionOf(notchesOf(mContour & mZone, StylizeRules().longestToothLine));
        const Shape added = withoutSlivers(mZone - mContour);
        for (const Shape &piece : added.parts()) {
            mProgress.throwIfCancelled();
            if (notches.intersects(piece) && isSliver(piece - notches)) {
                addChanges(ZoneChange::Added, ZoneChange::SawTeeth, piece);
            } else {
                addChanges(ZoneChange::Added, ZoneChange::Boundary, piece - mInner);
                addChanges(ZoneChange::Added, ZoneChange::Nesting, piece & mInner);
            }
        }
        if (const Shape remote = (added - mInner) - mContour.buffered(farthestAddition); !isSliver(remote))
            mFound.farAdditions = remote;
    }

    const Contour &mGiven;
    const Scenario &mScenario;
    const Progress &mProgress;
    Shape mContour;
    Shape mDrawn;
    Shape mInner;
    Shape mZone;    ///< as drawn, with the higher zones
    Shape mLeftOut; ///< of the contour
    Airfield mAirfield;
    std::vector<Cut> mCuts;                                 ///< those that are no slivers, and so have slack
    std::map<ZoneChange::Rule, std::vector<Shape>> mLawful; ///< all cuts, with the slack that they use
    AuditedZone mFound;
};

} // namespace

std::vector<AuditedZone> auditZones(const std::vector<Contour> &contours, const std::vector<Contour> &zones,
                                    const Scenario &scenario, const std::vector<Shape> &vulnerableBuildings,
                                    const Progress &progress) {
    std::vector<AuditedZone> audited;
    audited.reserve(contours.size());
    const Progress silent = progress.silent();
    Shape inner;
    for (const Contour &contour : contours) {
        progress.report(static_cast<double>(audited.size()) / static_cast<double>(contours.size()));
        Shape drawn;
        for (const Contour &zone : zones)
            if (zone.level == contour.level)
                drawn = drawn | Shape(zone.polygons).repaired();
        audited.push_back(ZoneAuditor(contour, drawn, inner, scenario, silent).audit(vulnerableBuildings));
        inner = inner | drawn;
    }
    return audited;
}

} // namespace airportrisk
