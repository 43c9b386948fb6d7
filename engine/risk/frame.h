#pragma once

#include "engine/scenario/scenario.h"

// Accident densities are given in two coordinates, in metres: s is the distance along a route, a runway's axis or a ray
// from a helipad, and t the distance to its side. This file maps places to (s, t).
namespace airportrisk {

/// A point this near a boundary, in metres, lies on it. Round coordinates put sample points exactly on boundaries, and
/// rounding noise must not pick their side.
constexpr double onBoundary = 1e-8;

/// The points p, relative to a piece's origin, with dot(normal, p) + offset >= 0.
struct HalfPlane {
    Point normal;
    double offset = 0;

    /// Returns how far p lies inside the half plane; the result is negative outside it.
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
    double s0 = 0;     ///< the s at which the piece starts
    double length = 0; ///< in metres; 0 for a corner or a wedge
    double radius = 0; ///< of an arc
    double side = 1;   ///< +1 for an arc to the left, -1 to the right
    double weight = 1; ///< q of eq. 43 for a wedge
};

/// What a square of the plane spans in a piece's coordinates. The bounds hold for its points inside the piece.
struct Span {
    /// How much of the square lies in the piece.
    enum Cover : std::uint8_t { None, Part, Full };

    Cover cover = None;
    double sLeast = 0;
    double sMost = 0;
    double tLeast = 0;
    double tMost = 0;
    double stretch = 1; ///< the most that s grows per metre
    double bend = 0;    ///< the sharpest curvature of the lines of equal s or t
};

/// Returns what the upright square around `centre` spans in the piece. A half size of 0 gives the projection of the
/// point itself.
Span spanOf(const Piece &piece, Point centre, double halfSize);

/// The coordinates that a density is measured in. A point counts once for every piece that it lies in, or only for the
/// nearest of those.
struct Frame {
    Anchor anchor; ///< the s = 0 point and the tangent there
    std::vector<Piece> pieces;
    bool isRadial = false;          ///< whether s is the distance from a helipad
    bool countsNearestOnly = false; ///< whether a point counts for its nearest piece only

    /// Makes the frame of a runway's extended centre line, which has no end.
    static Frame alongAxis(const Anchor &anchor);
    /// Makes the frame of a route, with a piece for each segment and each corner. `path` is not empty.
    static Frame alongRoute(const Path &path);
    /// Makes the frame of a helipad, with wedges for its sectors. Those count clockwise from `anchor.outward`.
    static Frame aroundHelipad(const Anchor &anchor, const std::vector<Sector> &sectors);

    /// Tells how much of a square lies in the refinement area (3.4.4), where cells are sampled by subcells. The answer
    /// is never `Part` for a half size of 0.
    Span::Cover refinedIn(Point centre, double halfSize, const Refinement &refinement) const;
};

} // namespace airportrisk
