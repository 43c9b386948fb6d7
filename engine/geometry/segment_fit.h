#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// The straight line or the circle nearest to a run of points, by least squares.
class SegmentFit {
public:
    /// Of the points from `first` to `last`, which it includes.
    SegmentFit(const std::vector<Point> &points, std::size_t first, std::size_t last, bool isCurved);

    Point footOf(Point point) const;
    double distanceTo(Point point) const { return distance(point, footOf(point)); }
    Point headingAt(Point point) const;
    /// Between two points that lie on it or nearly so, the way that its own points go.
    Segment between(Point from, Point to) const;

private:
    Point local(Point point) const { return {dot(mAxis, point - mOrigin), cross(mAxis, point - mOrigin)}; }
    Point gradientAt(Point own) const { return {2 * mA * own.x + mB, 2 * mA * own.y - 1}; }

    // About the middle point, with x along the chord: A (x² + y²) + B x + C = y.
    Point mOrigin;
    Point mAxis;
    double mA = 0;
    double mB = 0;
    double mC = 0;
};

} // namespace airportrisk
