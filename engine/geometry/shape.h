#pragma once

#include "engine/geometry/polygon.h"

#include <memory>

struct GEOSGeom_t;
struct GEOSPrepGeom_t;

namespace airportrisk {

/// A geometry in GEOS. Copies share it; use one from a single thread at a time. A failure in GEOS throws Error.
class Shape {
public:
    /// Makes an empty shape.
    Shape();
    explicit Shape(const std::vector<Polygon> &polygons);
    static Shape ofPoints(const std::vector<Point> &points);
    static Shape ofLine(const Line &line);
    /// Makes the area inside a ring, which is closed if it is open and repaired if it crosses itself. `ring` is not
    /// empty.
    static Shape ofRing(Line ring);
    static Shape unionOf(const std::vector<Shape> &shapes);

    /// Returns the parts that have an area, and leaves out points and lines.
    std::vector<Polygon> polygons() const;
    /// Returns each of those polygons as a shape of its own.
    std::vector<Shape> parts() const;
    double area() const;
    Box box() const;
    bool isEmpty() const;
    bool isValid() const;
    /// Tells whether the two share a point; touching counts. Repeated calls on one shape are fast.
    bool intersects(const Shape &other) const;
    /// Returns the least distance between the two, which is infinite if either is empty.
    double distanceTo(const Shape &other) const;

    /// Returns the union.
    Shape operator|(const Shape &other) const;
    /// Returns the intersection, as far as it has an area.
    Shape operator&(const Shape &other) const;
    /// Returns the difference, as far as it has an area.
    Shape operator-(const Shape &other) const;
    /// Grows the shape by a distance, with round corners. A negative distance shrinks it.
    Shape buffered(double distance) const;
    Shape convexHull() const;
    /// Returns the shape itself if it is valid, and else the valid polygons that GEOS makes of it.
    Shape repaired() const;

private:
    explicit Shape(GEOSGeom_t *owned);

    std::shared_ptr<GEOSGeom_t> mGeometry;
    mutable std::shared_ptr<const GEOSPrepGeom_t> mPrepared;
};

} // namespace airportrisk
