#include "engine/geometry/path.h"

namespace airportrisk {
namespace {

/// Returns the angle from `a` to `b` in [0, 2 pi), turning to the side that the sign of `side` gives.
double angleTurned(Point a, Point b, double side) {
    const double angle = side > 0 ? angleBetween(a, b) : -angleBetween(a, b);
    return angle < 0 ? angle + 2 * pi : angle;
}

} // namespace

Segment Segment::turn(Point from, Point heading, double radius, double angle) {
    const Point middle = from + std::copysign(radius, angle) * leftOf(heading);
    return {from, middle + rotated(from - middle, angle), middle, angle};
}

Segment Segment::through(Point from, Point via, Point to) {
    const Point a = via - from;
    const Point b = to - from;
    if (norm(b) < shortestSegment) // Simple Features: a full circle, counter-clockwise, with `via` opposite
        return {from, to, from + 0.5 * a, 2 * pi};
    const double side = cross(a, b);
    constexpr double leastBulge = 1e-5; // in metres; if `via` is nearer to the chord, the points lie in line
    if (std::abs(side) / norm(b) < leastBulge)
        return straight(from, to);
    const Point middle = from + (0.5 / side) * (dot(b, b) * leftOf(a) - dot(a, a) * leftOf(b));
    return {from, to, middle, std::copysign(angleTurned(from - middle, to - middle, side), side)};
}

double Segment::length() const {
    return isArc() ? radius() * std::abs(sweep) : distance(start, end);
}

Point Segment::pointAt(double along) const {
    if (along <= 0)
        return start;
    if (along >= length())
        return end;
    return isArc() ? centre + rotated(start - centre, sweep * along / length()) : start + along * unit(end - start);
}

Point Segment::headingAt(double along) const {
    return isArc() ? std::copysign(1.0, sweep) * leftOf(unit(pointAt(along) - centre)) : unit(end - start);
}

double Segment::nearestTo(Point p) const {
    if (!isArc())
        return std::clamp(dot(p - start, unit(end - start)), 0.0, length());
    const double angle = angleTurned(start - centre, p - centre, sweep);
    if (angle <= std::abs(sweep))
        return angle * radius();
    return distance(p, start) <= distance(p, end) ? 0 : length();
}

Segment Segment::part(double from, double to) const {
    return {pointAt(from), pointAt(to), centre, sweep * (to - from) / length()};
}

double lengthOf(const Path &path) {
    double sum = 0;
    for (const Segment &segment : path)
        sum += segment.length();
    return sum;
}

Path reversed(const Path &path) {
    Path back;
    for (auto segment = path.rbegin(); segment != path.rend(); ++segment)
        back.push_back(segment->reversed());
    return back;
}

Path partOf(const Path &path, double from, double to) {
    Path part;
    double passed = 0;
    for (const Segment &segment : path) {
        const double first = std::max(from - passed, 0.0);
        const double last = std::min(to - passed, segment.length());
        if (last - first > shortestSegment)
            part.push_back(segment.part(first, last));
        passed += segment.length();
    }
    return part;
}

Path pathThrough(const std::vector<Point> &points) {
    Path path;
    for (const Point point : points) {
        const Point last = path.empty() ? points.front() : path.back().end;
        if (distance(last, point) > shortestSegment)
            path.push_back(Segment::straight(last, point));
    }
    return path;
}

std::vector<Point> pointsAlong(const Path &path, double spacing) {
    std::vector<Point> points;
    for (const Segment &segment : path) {
        const int steps = std::max(1, static_cast<int>(std::ceil(segment.length() / spacing)));
        for (int step = 0; step < steps; ++step)
            points.push_back(segment.pointAt(segment.length() * step / steps));
    }
    if (!path.empty())
        points.push_back(path.back().end);
    return points;
}

} // namespace airportrisk
