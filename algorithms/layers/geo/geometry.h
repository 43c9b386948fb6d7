#pragma once

#include "engine/geometry/path.h"
#include "engine/geometry/polygon.h"

#include <qgsgeometry.h>

#include <optional>

// Conversions between QGIS geometries and the engine's. Z and M are dropped.
namespace airportrisk {

/// A vertex of a line as drawn.
struct DrawnVertex {
    Point point;
    std::optional<Point> via; ///< a point on the arc that arrives here, if it is an arc
};
using DrawnLine = std::vector<DrawnVertex>;

/// Joins the parts of a line geometry end to end, in whatever order and direction they come. Returns nothing if they do
/// not form one line.
std::optional<DrawnLine> drawnLineOf(const QgsGeometry &geometry);
std::vector<Point> verticesOf(const QgsGeometry &geometry);
/// Returns each line part of the geometry, with curves cut into chords.
std::vector<Line> linesOf(const QgsGeometry &geometry);
/// Returns each polygon part, with curves cut into chords. Every ring is closed; outer rings run anticlockwise and
/// holes clockwise.
std::vector<Polygon> polygonsOf(const QgsGeometry &geometry);

QgsGeometry toGeometry(Point point);
QgsGeometry toGeometry(const Line &line);
/// Returns a compound curve, in which arcs stay arcs.
QgsGeometry toGeometry(const Path &path);
/// Returns a multipolygon, or a null geometry if there are no polygons.
QgsGeometry toGeometry(const std::vector<Polygon> &polygons);

} // namespace airportrisk
