#pragma once

#include "engine/geometry/point.h"

#include <vector>

namespace airportrisk {

using Line = std::vector<Point>;

/// Closed rings: the shell counter-clockwise, then its holes clockwise.
using Polygon = std::vector<Line>;

bool isClosed(const Line &line);
/// Returns the area of a ring, which is positive if it runs counter-clockwise.
double signedArea(const Line &ring);
double areaOf(const std::vector<Polygon> &polygons);
Box boxOf(const Line &line);
Box boxOf(const std::vector<Polygon> &polygons);
/// Tells whether a point lies inside a closed ring. A point on the ring itself may count either way.
bool encloses(const Line &ring, Point point);

/// Makes polygons by putting each clockwise ring, as a hole, in the smallest counter-clockwise ring around it. The
/// rings do not touch.
std::vector<Polygon> nestRings(std::vector<Line> rings);

} // namespace airportrisk
