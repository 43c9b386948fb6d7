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
    /// Makes the arc that leaves `from` in the unit direction `heading`, and turns left by `angle` radians.
    static Segment turn(Point from, Point heading, double radius, double angle);
    /// Makes the arc through three points, as in a CIRCULARSTRING. It is straight if they lie in line.
    static Segment through(Point from, Point via, Point to);

    bool isArc() const { return sweep != 0; }
    double radius() const { return distance(start, centre); }
    double length() const;
    /// Returns the point at `along` metres from the start, or the end that this lies beyond.
    Point pointAt(double along) const;
    /// Returns the unit direction of travel at `along` metres from the start.
    Point headingAt(double along) const;
    Point startHeading() const { return headingAt(0); }
    Point endHeading() const { return headingAt(length()); }
    /// Returns how far along the segment its point nearest to `p` lies.
    double nearestTo(Point p) const;
    double distanceTo(Point p) const { return distance(p, pointAt(nearestTo(p))); }
    /// Returns the stretch between two distances from the start.
    Segment part(double from, double to) const;
    Segment reversed() const { return {end, start, centre, -sweep}; }
};

/// Segments that follow on from each other.
using Path = std::vector<Segment>;

double lengthOf(const Path &path);
Path reversed(const Path &path);
/// Returns the stretch between two distances along the path. It is empty if it has no length.
Path partOf(const Path &path, double from, double to);
/// Joins the points by straight segments. Repeated points are passed over.
Path pathThrough(const std::vector<Point> &points);
/// Returns points along the path, at most `spacing` apart, with its ends and joins among them.
std::vector<Point> pointsAlong(const Path &path, double spacing);

/// Below this length in metres a segment is rounding noise, and has no direction to speak of.
constexpr double shortestSegment = 1e-6;

} // namespace airportrisk
