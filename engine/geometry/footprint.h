#pragma once

#include "engine/geometry/shape.h"

namespace airportrisk {

/// Where something stands: either points or polygons.
struct Footprint {
    std::vector<Point> points;
    std::vector<Polygon> polygons;

    Box box() const { return polygons.empty() ? boxOf(points) : boxOf(polygons); }
    Shape shape() const { return polygons.empty() ? Shape::ofPoints(points) : Shape(polygons).repaired(); }
};

} // namespace airportrisk
