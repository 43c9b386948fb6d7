#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace airportrisk {

constexpr double pi = 3.14159265358979323846;
constexpr double degree = pi / 180;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A place or a displacement in the calculation's plane, in metres; y points to grid north.
struct Point {
    double x = 0;
    double y = 0;
};

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator-(Point a) {
    return {-a.x, -a.y};
}
inline Point operator*(double factor, Point a) {
    return {factor * a.x, factor * a.y};
}
inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
/// Returns the cross product, which is positive if `b` points to the left of `a`.
inline double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}
inline double norm(Point a) {
    return std::sqrt(dot(a, a));
}
inline double distance(Point a, Point b) {
    return norm(a - b);
}
inline Point unit(Point a) {
    return {a.x / norm(a), a.y / norm(a)};
}
/// Turns a vector a quarter turn counter-clockwise.
inline Point leftOf(Point a) {
    return {-a.y, a.x};
}
/// Turns a vector counter-clockwise by an angle in radians.
inline Point rotated(Point a, double angle) {
    return std::cos(angle) * a + std::sin(angle) * leftOf(a);
}
/// Returns the counter-clockwise angle from `a` to `b`, in (-pi, pi].
inline double angleBetween(Point a, Point b) {
    return std::atan2(cross(a, b), dot(a, b));
}
/// Returns the direction of a vector in degrees clockwise from grid north, in [0, 360).
inline double bearingOf(Point a) {
    return std::fmod(std::atan2(a.x, a.y) / degree + 360, 360);
}
/// Returns the unit vector that points so many degrees clockwise from grid north.
inline Point fromBearing(double degrees) {
    return {std::sin(degrees * degree), std::cos(degrees * degree)};
}

/// An upright rectangle; the default is empty.
struct Box {
    double west = infinity;
    double south = infinity;
    double east = -infinity;
    double north = -infinity;

    bool isEmpty() const { return west > east; }
    double width() const { return east - west; }
    double height() const { return north - south; }
    Point centre() const { return {(west + east) / 2, (south + north) / 2}; }
    bool contains(Point p) const { return p.x >= west && p.x <= east && p.y >= south && p.y <= north; }
    bool contains(const Box &b) const {
        return b.isEmpty() || (contains(Point{b.west, b.south}) && contains(Point{b.east, b.north}));
    }
    Box expandedBy(double margin) const { return {west - margin, south - margin, east + margin, north + margin}; }
    /// Grows the box so that it holds `b` too.
    void include(const Box &b) {
        *this = {std::min(west, b.west), std::min(south, b.south), std::max(east, b.east), std::max(north, b.north)};
    }
    void include(Point p) { include(Box{p.x, p.y, p.x, p.y}); }
};

} // namespace airportrisk
