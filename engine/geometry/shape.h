#pragma once

#include "engine/geometry/polygon.h"

#include <memory>

struct GEOSGeom_t;
struct GEOSPrepGeom_t;

namespace airportrisk {

/// A geometry in GEOS. Copies share it; use one from a single thread at a time. A failure in GEOS throws Error.
class Shape {
public:
    /// Empty.
    Shape();
    explicit Shape(const std::vector<Polygon> &polygons);
    static Shape ofPoints(const std::vector<Point> &points);
    static Shape ofLine(const Line &line);
    /// Repaired if the ring crosses itself.
    static Shape ofRing(Line ring);
    static Shape unionOf(const std::vector<Shape> &shapes);

    /// Only the parts that have an area.
    std::vector<Polygon> polygons() const;
    std::vector<Shape> parts() const;
    double area() const;
    Box box() const;
    bool isEmpty() const;
    bool isValid() const;
    /// Touching counts. Repeated calls on one shape are fast.
    bool intersects(const Shape &other) const;
    double distanceTo(const Shape &other) const;

    Shape operator|(const Shape &other) const;
    /// These two keep only what has an area.
    Shape operator&(const Shape &other) const;
    Shape operator-(const Shape &other) const;
    /// With round corners; a negative distance shrinks.
    Shape buffered(double distance) const;
    Shape convexHull() const;
    Shape repaired() const;

private:
    explicit Shape(GEOSGeom_t *owned);

    std::shared_ptr<GEOSGeom_t> mGeometry;
    mutable std::shared_ptr<const GEOSPrepGeom_t> mPrepared;
};

} // namespace airportrisk
