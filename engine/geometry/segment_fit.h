#pragma once

#include "engine/geometry/path.h"

namespace airportrisk {

/// The straight line or the circle nearest to a run of points, by least squares.
class SegmentFit {
public:
    /// Fits a circle if `isCurved`, and else a line, to the points from `first` up to and including `last`.
    SegmentFit(const std::vector<Point> &points, std::size_t first, std::size_t last, bool isCurved);

    /// Returns the point of the line or circle that is nearest to `point`.
    Point footOf(Point point) const;
    double distanceTo(Point point) const { return distance(point, footOf(point)); }
    /// Returns the unit direction in which the run goes at a point on it.
    Point headingAt(Point point) const;
    /// Makes the segment between two points that lie on the fit or nearly so, going the way that its own points go.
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
