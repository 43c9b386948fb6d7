#pragma once

#include "engine/geometry/path.h"
#include "engine/geometry/polygon.h"

#include <qgsgeometry.h>

#include <optional>

/// Between QGIS geometries and the engine's. Z and M are dropped.
namespace airportrisk {

/// A vertex of a line as drawn.
struct DrawnVertex {
    Point point;
    std::optional<Point> via; ///< a point on the arc that arrives here, if it is an arc
};
using DrawnLine = std::vector<DrawnVertex>;

/// The parts of a line geometry end to end, in whatever order and direction they come. Nothing if they do not join.
std::optional<DrawnLine> drawnLineOf(const QgsGeometry &geometry);
std::vector<Point> verticesOf(const QgsGeometry &geometry);
/// Curves are cut into chords.
std::vector<Line> linesOf(const QgsGeometry &geometry);
std::vector<Polygon> polygonsOf(const QgsGeometry &geometry);

QgsGeometry toGeometry(Point point);
QgsGeometry toGeometry(const Line &line);
/// A compound curve.
QgsGeometry toGeometry(const Path &path);
/// A multipolygon; null if there are no polygons.
QgsGeometry toGeometry(const std::vector<Polygon> &polygons);

} // namespace airportrisk
