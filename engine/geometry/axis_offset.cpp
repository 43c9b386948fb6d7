#include "engine/geometry/axis_offset.h"

namespace airportrisk {
namespace {

/// Tells whether a segment is a straight leg that runs with the axis for long enough to carry a contour.
bool runsWithAxis(const Segment &segment, const Anchor &anchor) {
    constexpr double shortestLeg = 300; // in metres
    constexpr double widestAngle = 1 * degree;
    return !segment.isArc() && segment.length() >= shortestLeg &&
           std::abs(angleBetween(anchor.outward, segment.startHeading())) <= widestAngle;
}

} // namespace

double offsetFromAxis(const AnchoredRoute &route, const Anchor &anchor) {
    const auto offsetOf = [&anchor](Point point) { return std::abs(cross(anchor.outward, point - anchor.point)); };
    if (const double atStart = offsetOf(route.path.front().start); atStart > offsetThatWarns)
        return atStart;
    for (std::size_t index = 1; index < route.path.size(); ++index) {
        const Segment &segment = route.path[index];
        const double offset = offsetOf(segment.start);
        if (offset > missThatWarns) // it has turned away
            break;
        const bool isFirstDrawn = index == 1 && route.joined > 0 && route.path.front().length() <= route.joined;
        const bool aimsAtAnchor =
            std::abs(cross(segment.startHeading(), segment.start - anchor.point)) <= offsetThatWarns;
        if (offset > offsetThatWarns && !aimsAtAnchor && (isFirstDrawn || runsWithAxis(segment, anchor)))
            return offset;
    }
    return 0;
}

} // namespace airportrisk
