#pragma once

#include "engine/scenario/scenario.h"

namespace airportrisk {

/// A point this near a boundary, in metres, lies on it. Round coordinates put sample points exactly on boundaries, and
/// rounding noise must not pick their side.
constexpr double onBoundary = 1e-8;

/// The points p, relative to a piece's origin, with dot(normal, p) + offset >= 0.
struct HalfPlane {
    Point normal;
    double offset = 0;

    double at(Point p) const { return dot(normal, p) + offset; }
};

/// A part of the plane in which (s, t) is one smooth function of the place (3.4.2, 3.4.3, 4.2): all that is past
/// `start` and not yet past `end`.
struct Piece {
    enum Kind : std::uint8_t { Straight, Arc, Corner, Wedge };

    Kind kind = Straight;
    Point origin;    ///< the start of a straight piece, the centre of an arc, the corner, or the helipad
    Point direction; ///< unit: along a straight piece, or from an arc's centre to its start
    HalfPlane start;
    HalfPlane end;
    double s0 = 0;
    double length = 0;
    double radius = 0;
    double side = 1;   ///< +1 for an arc to the left, -1 to the right
    double weight = 1; ///< q of eq. 43 for a wedge
};

/// What a square of the plane spans in a piece's coordinates. The bounds hold for its points inside the piece.
struct Span {
    enum Cover : std::uint8_t { None, Part, Full };

    Cover cover = None;
    double sLeast = 0;
    double sMost = 0;
    double tLeast = 0;
    double tMost = 0;
    double stretch = 1; ///< the most that s grows per metre
    double bend = 0;    ///< the sharpest curvature of the lines of equal s or t
};

/// A half size of 0 gives the projection of the point itself.
Span spanOf(const Piece &piece, Point centre, double halfSize);

/// The coordinates that a density is measured in. A point counts once for every piece that it lies in, or only for the
/// nearest of those.
struct Frame {
    Anchor anchor; ///< the s = 0 point and the tangent there
    std::vector<Piece> pieces;
    bool isRadial = false;
    bool countsNearestOnly = false;

    /// The extended centre line, without end.
    static Frame alongAxis(const Anchor &anchor);
    static Frame alongRoute(const Path &path);
    /// The sectors count clockwise from `anchor.outward`.
    static Frame aroundHelipad(const Anchor &anchor, const std::vector<Sector> &sectors);

    /// How much of a square lies in the refinement area (3.4.4). Never `Part` for a half size of 0.
    Span::Cover refinedIn(Point centre, double halfSize, const Refinement &refinement) const;
};

} // namespace airportrisk
