#include "engine/geometry/anchoring.h"

namespace airportrisk {
namespace {

/// In metres. Of the passes that are this close to being the nearest to the anchor, the best aligned one wins.
constexpr double equallyNear = 1;
/// In metres. A route that stops short of the anchor is joined to it if it ends this near to the runway's axis.
constexpr double joinableOffset = 50;
/// In metres. A shorter gap or segment at the anchor comes from rounding or digitising.
constexpr double drawingNoise = 1;
/// The cosine of 120 degrees. A route that leaves more backward than this was drawn for another direction or phase.
constexpr double leadsBack = -0.5;
/// In radians. Segments that meet at a smaller angle are tangent.
constexpr double tangentAtStart = 1e-6;

/// One way to leave a point of the route.
struct Departure {
    double along;     ///< in metres from the start of the route as drawn
    bool forward;     ///< whether it leaves in the direction of drawing
    double miss;      ///< the distance to the anchor, in metres
    double alignment; ///< cosine of the angle to the runway's outward direction
};

/// Returns both ways to leave each point where the route is nearer to the anchor than just before and just after.
std::vector<Departure> departuresNear(const Path &path, const Anchor &anchor) {
    std::vector<Departure> departures;
    const auto add = [&](double along, Point point, const Segment *before, double atBefore, const Segment *after,
                         double atAfter) {
        const double miss = distance(point, anchor.point);
        if (after != nullptr)
            departures.push_back({along, true, miss, dot(after->headingAt(atAfter), anchor.outward)});
        if (before != nullptr)
            departures.push_back({along, false, miss, -dot(before->headingAt(atBefore), anchor.outward)});
    };
    const auto leadsAway = [&](Point point, Point heading) {
        return dot(point - anchor.point, heading) >= -2 * shortestSegment;
    };

    double passed = 0;
    for (std::size_t index = 0; index <= path.size(); ++index) {
        const Segment *before = index > 0 ? &path[index - 1] : nullptr;
        const Segment *after = index < path.size() ? &path[index] : nullptr;
        const Point joint = index < path.size() ? path[index].start : path.back().end;
        if ((before == nullptr || leadsAway(joint, -before->endHeading())) &&
            (after == nullptr || leadsAway(joint, after->startHeading())))
            add(passed, joint, before, before != nullptr ? before->length() : 0, after, 0);
        if (after == nullptr)
            break;
        const double foot = after->nearestTo(anchor.point);
        if (foot > shortestSegment && foot < after->length() - shortestSegment)
            add(passed + foot, after->pointAt(foot), after, foot, after, foot);
        passed += after->length();
    }
    return departures;
}

/// Tells whether a route begins out on the extended centre line and leads on from there.
bool stopsShort(const Path &path, const Anchor &anchor, double noise) {
    const Point gap = path.front().start - anchor.point;
    const double leastLead = norm(gap) > drawingNoise ? noise : shortestSegment;
    const bool ahead = dot(gap, anchor.outward) > leastLead;
    return ahead && std::abs(cross(anchor.outward, gap)) <= joinableOffset &&
           dot(path.front().startHeading(), anchor.outward) > leadsBack;
}

/// Straightens out any corner within a metre of s = 0. Such a corner comes from rounding or digitising, and would
/// multiply the risk: it fills its whole wedge with the density at its own s, which is unbounded near 0.
Path withoutCornerAtStart(Path path) {
    while (path.size() > 1 && path[0].length() <= drawingNoise &&
           std::abs(angleBetween(path[0].endHeading(), path[1].startHeading())) > tangentAtStart) {
        if (!path[1].isArc() && distance(path[0].start, path[1].end) > shortestSegment)
            path[1].start = path[0].start;
        path.erase(path.begin());
    }
    return path;
}

/// Puts a straight segment from the anchor in front of the path.
AnchoredRoute joinedTo(const Anchor &anchor, Path path) {
    path.insert(path.begin(), Segment::straight(anchor.point, path.front().start));
    const double added = path.front().length();
    return {withoutCornerAtStart(std::move(path)), 0, added};
}

/// Picks, of the departures that are about nearest to the anchor, the one best aligned with the runway.
Departure bestDeparture(const Path &drawn, const Anchor &anchor) {
    const std::vector<Departure> departures = departuresNear(drawn, anchor);
    double nearest = infinity;
    for (const Departure &departure : departures)
        nearest = std::min(nearest, departure.miss);
    Departure best{0, true, nearest, -infinity};
    for (const Departure &departure : departures)
        if (departure.miss <= nearest + equallyNear && departure.alignment > best.alignment)
            best = departure;
    return best;
}

} // namespace

AnchoredRoute anchorRoute(const Path &drawn, const Anchor &anchor, double tolerance) {
    const Departure best = bestDeparture(drawn, anchor);
    // A circuit that stops short may pass nearer to the anchor on its downwind leg than where it stops.
    for (const bool forward : {best.forward, !best.forward}) {
        const Path whole = forward ? drawn : reversed(drawn);
        const bool isBest =
            forward == best.forward && std::abs(best.along - (forward ? 0 : lengthOf(drawn))) <= shortestSegment;
        if ((isBest || best.miss > joinableOffset) && stopsShort(whole, anchor, std::max(drawingNoise, 2 * tolerance)))
            return joinedTo(anchor, whole);
    }
    if (best.alignment <= leadsBack)
        return {{}, best.miss, 0};
    Path outward = best.forward ? partOf(drawn, best.along, infinity) : reversed(partOf(drawn, 0, best.along));
    return {withoutCornerAtStart(std::move(outward)), best.miss, 0};
}

} // namespace airportrisk
