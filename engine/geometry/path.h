#pragma once

#include "engine/geometry/point.h"

#include <vector>

namespace airportrisk {

/// A straight segment or a circular arc (2.4), of positive length.
struct Segment {
    Point start;
    Point end;
    Point centre;     ///< arcs only
    double sweep = 0; ///< radians, positive to the left; 0 for a straight segment

    static Segment straight(Point from, Point to) { return {from, to, {}, 0}; }
    /// Leaves `from` in the unit direction `heading`.
    static Segment turn(Point from, Point heading, double radius, double angle);
    /// The arc through three points, as in a CIRCULARSTRING; straight if they lie in line.
    static Segment through(Point from, Point via, Point to);

    bool isArc() const { return sweep != 0; }
    double radius() const { return distance(start, centre); }
    double length() const;
    Point pointAt(double along) const;
    Point headingAt(double along) const;
    Point startHeading() const { return headingAt(0); }
    Point endHeading() const { return headingAt(length()); }
    /// How far along the segment its point nearest to `p` lies.
    double nearestTo(Point p) const;
    double distanceTo(Point p) const { return distance(p, pointAt(nearestTo(p))); }
    Segment part(double from, double to) const;
    Segment reversed() const { return {end, start, centre, -sweep}; }
};

/// Segments that follow on from each other.
using Path = std::vector<Segment>;

double lengthOf(const Path &path);
Path reversed(const Path &path);
/// The stretch between two distances along the path; empty if it has no length.
Path partOf(const Path &path, double from, double to);
/// Straight segments between the points; repeated points are passed over.
Path pathThrough(const std::vector<Point> &points);
/// Points along the path, its ends and joins among them, at most `spacing` apart.
std::vector<Point> pointsAlong(const Path &path, double spacing);

/// Below this length in metres a segment is rounding noise, and has no direction to speak of.
constexpr double shortestSegment = 1e-6;

} // namespace airportrisk
