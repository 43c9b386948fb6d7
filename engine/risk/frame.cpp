#include "engine/risk/frame.h"

namespace airportrisk {
namespace {

/// Two half planes can only bound less than half a turn, so wider arcs and sectors are split.
constexpr double widestPiece = 170 * degree;
/// In radians. Segments that meet at a smaller angle are tangent but for floating-point noise, and get no corner piece.
constexpr double tangentNoise = 1e-10;

/// Returns the half plane from `point` on, in the direction of `heading`.
HalfPlane onwardFrom(Point point, Point heading, Point origin) {
    return {heading, onBoundary - dot(heading, point - origin)};
}

/// Returns how far a square reaches from its centre in a unit direction.
double reachAlong(Point direction, double halfSize) {
    return halfSize * (std::abs(direction.x) + std::abs(direction.y));
}

struct DistanceRange {
    double least;
    double most;
};

/// Returns the distances from the origin to the nearest and the farthest point of a square.
DistanceRange distancesTo(Point centre, double halfSize) {
    const Point away{std::abs(centre.x), std::abs(centre.y)};
    return {norm({std::max(away.x - halfSize, 0.0), std::max(away.y - halfSize, 0.0)}),
            norm(away + Point{halfSize, halfSize})};
}

/// Tells how much of the square around `p`, which is relative to the piece's origin, lies in the piece.
Span::Cover coverOf(const Piece &piece, Point p, double halfSize) {
    const double pastStart = piece.start.at(p);
    const double pastEnd = piece.end.at(p);
    const double startReach = reachAlong(piece.start.normal, halfSize);
    const double endReach = reachAlong(piece.end.normal, halfSize);
    if (pastStart + startReach < 0 || pastEnd - endReach >= 0)
        return Span::None;
    return pastStart - startReach >= 0 && pastEnd + endReach < 0 ? Span::Full : Span::Part;
}

/// Fills in the span of a square on an arc: t follows from its distance to the arc's centre, and s from the angle under
/// which it is seen from there.
void spanArc(const Piece &arc, Point p, double halfSize, Span &span) {
    const auto [nearest, farthest] = distancesTo(p, halfSize);
    span.tLeast = std::max({nearest - arc.radius, arc.radius - farthest, 0.0});
    span.tMost = std::max(farthest - arc.radius, arc.radius - nearest);
    span.bend = 1 / nearest;
    span.stretch = arc.radius * span.bend;

    const double halfDiagonal = halfSize * std::sqrt(2.0);
    const double clearance = dot(p, p) - halfDiagonal * halfDiagonal;
    // Half the angle under which the arc's centre sees the square is at most its tangent, which is this.
    const double spread = clearance > 0 ? halfDiagonal / std::sqrt(clearance) : infinity;
    // In radians. Half a piece and this stay under half a turn, so that no angle wraps round.
    constexpr double widestSpread = 1.5;
    if (spread > widestSpread) {
        span.sMost += arc.length;
        return;
    }
    double angle = arc.side * angleBetween(arc.direction, p);
    if (angle < arc.length / arc.radius / 2 - pi)
        angle += 2 * pi;
    span.sLeast += std::clamp((angle - spread) * arc.radius, 0.0, arc.length);
    span.sMost += std::clamp((angle + spread) * arc.radius, 0.0, arc.length);
}

/// Makes the piece beside a segment that starts at `s0` and turns by less than half a turn.
Piece pieceOf(const Segment &segment, double s0) {
    Piece piece;
    piece.origin = segment.isArc() ? segment.centre : segment.start;
    piece.direction = unit((segment.isArc() ? segment.start : segment.end) - piece.origin);
    piece.start = onwardFrom(segment.start, segment.startHeading(), piece.origin);
    piece.end = onwardFrom(segment.end, segment.endHeading(), piece.origin);
    piece.s0 = s0;
    piece.length = segment.length();
    if (segment.isArc()) {
        piece.kind = Piece::Arc;
        piece.radius = segment.radius();
        piece.side = std::copysign(1.0, segment.sweep);
    }
    return piece;
}

/// Makes the piece that lies past the end of one segment and before the start of the next (3.4.3).
Piece cornerPiece(Point corner, Point arriving, Point leaving, double s) {
    Piece piece;
    piece.kind = Piece::Corner;
    piece.origin = corner;
    piece.start = onwardFrom(corner, arriving, corner);
    piece.end = onwardFrom(corner, leaving, corner);
    piece.s0 = s;
    return piece;
}

/// Moves the start of a frame's first piece just past s = 0, since a density is 0 on that line itself.
void excludeStart(Piece &first) {
    first.start.offset -= 2 * onBoundary;
}

constexpr HalfPlane everywhere{{0, 0}, 1};
constexpr HalfPlane nowhere{{0, 0}, -1};

/// Tells how much of the range from `least` to `most` lies below the limit.
Span::Cover coverBelow(double least, double most, double limit) {
    if (least >= limit - onBoundary)
        return Span::None;
    return most < limit - onBoundary ? Span::Full : Span::Part;
}

} // namespace

Span spanOf(const Piece &piece, Point centre, double halfSize) {
    const Point p = centre - piece.origin;
    Span span{coverOf(piece, p, halfSize), piece.s0, piece.s0};
    if (span.cover == Span::None)
        return span;
    if (piece.kind == Piece::Straight) {
        const double reach = reachAlong(piece.direction, halfSize);
        const double along = dot(piece.direction, p);
        const double across = std::abs(cross(piece.direction, p));
        span.sLeast += std::clamp(along - reach, 0.0, piece.length);
        span.sMost += std::clamp(along + reach, 0.0, piece.length);
        span.tLeast = std::max(across - reach, 0.0);
        span.tMost = across + reach;
    } else if (piece.kind == Piece::Arc) {
        spanArc(piece, p, halfSize, span);
    } else {
        const auto [nearest, farthest] = distancesTo(p, halfSize);
        if (piece.kind == Piece::Corner) { // s is the corner's, and t the distance to it
            span.tLeast = nearest;
            span.tMost = farthest;
            span.stretch = 0;
        } else { // s is the distance to the helipad
            span.sLeast = nearest;
            span.sMost = farthest;
        }
        span.bend = 1 / nearest;
    }
    return span;
}

Frame Frame::alongAxis(const Anchor &anchor) {
    Piece axis;
    axis.origin = anchor.point;
    axis.direction = anchor.outward;
    axis.start = onwardFrom(anchor.point, anchor.outward, anchor.point);
    axis.end = nowhere;
    axis.length = infinity;
    excludeStart(axis);
    return {anchor, {axis}};
}

Frame Frame::alongRoute(const Path &path) {
    Frame frame{{path.front().start, path.front().startHeading()}, {}};
    double s = 0;
    Point heading = frame.anchor.outward;
    for (const Segment &segment : path) {
        if (std::abs(angleBetween(heading, segment.startHeading())) > tangentNoise)
            frame.pieces.push_back(cornerPiece(segment.start, heading, segment.startHeading(), s));
        const int parts = static_cast<int>(std::abs(segment.sweep) / widestPiece) + 1;
        const double step = segment.length() / parts;
        for (int part = 0; part < parts; ++part)
            frame.pieces.push_back(pieceOf(segment.part(part * step, (part + 1) * step), s + part * step));
        s += segment.length();
        heading = segment.endHeading();
    }
    excludeStart(frame.pieces.front());
    return frame;
}

Frame Frame::aroundHelipad(const Anchor &anchor, const std::vector<Sector> &sectors) {
    Frame frame{anchor, {}, true};
    const auto clockwiseFrom = [&anchor](double bearing) {
        return HalfPlane{-leftOf(rotated(anchor.outward, -bearing * degree)), onBoundary};
    };
    for (const Sector &sector : sectors) {
        Piece wedge;
        wedge.kind = Piece::Wedge;
        wedge.origin = anchor.point;
        wedge.weight = sector.sharePercent / 100 / (sector.width() * degree);
        const bool fullCircle = sector.width() >= 360;
        const int parts = fullCircle ? 1 : static_cast<int>(sector.width() * degree / widestPiece) + 1;
        for (int part = 0; part < parts; ++part) {
            wedge.start = fullCircle ? everywhere : clockwiseFrom(sector.from + sector.width() * part / parts);
            wedge.end = fullCircle ? nowhere : clockwiseFrom(sector.from + sector.width() * (part + 1) / parts);
            frame.pieces.push_back(wedge);
        }
    }
    return frame;
}

Span::Cover Frame::refinedIn(Point centre, double halfSize, const Refinement &refinement) const {
    const Point p = centre - anchor.point;
    if (isRadial) {
        const auto [nearest, farthest] = distancesTo(p, halfSize);
        return coverBelow(nearest, farthest, refinement.along);
    }
    // The area takes in the strip behind s = 0, that line included, as far as it is near the tangent there.
    const double reach = reachAlong(anchor.outward, halfSize);
    const double along = dot(anchor.outward, p);
    const double across = std::abs(cross(anchor.outward, p));
    Span::Cover cover = std::min(coverBelow(along - reach, along + reach, 2 * onBoundary),
                                 coverBelow(across - reach, across + reach, refinement.across));
    for (const Piece &piece : pieces) {
        if (cover == Span::Full || piece.s0 >= refinement.along)
            break;
        const Span span = spanOf(piece, centre, halfSize);
        cover = std::max(cover, std::min({span.cover, coverBelow(span.sLeast, span.sMost, refinement.along),
                                          coverBelow(span.tLeast, span.tMost, refinement.across)}));
    }
    return halfSize == 0 && cover == Span::Part ? Span::Full : cover;
}

} // namespace airportrisk
