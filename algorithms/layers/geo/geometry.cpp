#include "algorithms/layers/geo/geometry.h"

#include <qgscircularstring.h>
#include <qgscompoundcurve.h>
#include <qgscurvepolygon.h>
#include <qgslinestring.h>
#include <qgsmultipolygon.h>
#include <qgspolygon.h>

namespace airportrisk {
namespace {

/// Two parts of a line count as joined if their ends are at most this many metres apart.
constexpr double widestGap = 0.5;

Line pointsOf(const QgsAbstractGeometry &geometry) {
    Line points;
    QgsVertexId id;
    for (QgsPoint vertex; geometry.nextVertex(id, vertex);)
        points.push_back({vertex.x(), vertex.y()});
    return points;
}

/// Cuts a curve into chords that each span at most half a degree.
Line chordsOf(const QgsCurve &curve) {
    const std::unique_ptr<QgsLineString> line(curve.curveToLine(degree / 2));
    Line points;
    for (int index = 0; index < line->numPoints(); ++index)
        points.push_back({line->xAt(index), line->yAt(index)});
    return points;
}

/// Adds the vertices of a curve to the line. A first vertex that repeats the end of the line is left out.
void appendCurve(const QgsCurve &curve, DrawnLine &line) {
    if (const auto *compound = dynamic_cast<const QgsCompoundCurve *>(&curve)) {
        for (int index = 0; index < compound->nCurves(); ++index)
            appendCurve(*compound->curveAt(index), line);
        return;
    }
    const bool circular = dynamic_cast<const QgsCircularString *>(&curve) != nullptr;
    // The vertices of QGIS 4's Bézier curves lie beside them.
    const Line points = !circular && curve.hasCurvedSegments() ? chordsOf(curve) : pointsOf(curve);
    if (points.empty())
        return;
    if (line.empty() || distance(line.back().point, points[0]) > shortestSegment)
        line.push_back({points[0], std::nullopt});
    if (circular) {
        for (std::size_t index = 2; index < points.size(); index += 2)
            line.push_back({points[index], points[index - 1]});
    } else {
        for (std::size_t index = 1; index < points.size(); ++index)
            line.push_back({points[index], std::nullopt});
    }
}

/// Reverses the line. An arc's `via` belongs to the vertex at which it arrives, so each moves one place.
void turnAround(DrawnLine &line) {
    for (std::size_t index = 0; index < line.size(); ++index)
        line[index].via = index + 1 < line.size() ? line[index + 1].via : std::nullopt;
    std::reverse(line.begin(), line.end());
}

/// Moves parts to the end of the line for as long as one meets it.
void extend(DrawnLine &line, std::vector<DrawnLine> &parts) {
    for (auto part = parts.begin(); part != parts.end();) {
        if (distance(part->back().point, line.back().point) < distance(part->front().point, line.back().point))
            turnAround(*part);
        if (distance(part->front().point, line.back().point) > widestGap) {
            ++part;
            continue;
        }
        line.insert(line.end(), part->begin() + 1, part->end());
        parts.erase(part);
        part = parts.begin();
    }
}

std::unique_ptr<QgsLineString> lineStringOf(const Line &line) {
    QVector<double> x;
    QVector<double> y;
    for (const Point point : line) {
        x << point.x;
        y << point.y;
    }
    return std::make_unique<QgsLineString>(x, y);
}

} // namespace

std::optional<DrawnLine> drawnLineOf(const QgsGeometry &geometry) {
    std::vector<DrawnLine> parts;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part)
        if (const auto *curve = dynamic_cast<const QgsCurve *>(*part); curve != nullptr && !curve->isEmpty())
            appendCurve(*curve, parts.emplace_back());
    if (parts.empty())
        return {};
    DrawnLine line = parts.front();
    parts.erase(parts.begin());
    extend(line, parts);
    if (!parts.empty()) {
        turnAround(line);
        extend(line, parts);
    }
    return parts.empty() ? std::optional(line) : std::nullopt;
}

std::vector<Point> verticesOf(const QgsGeometry &geometry) {
    return geometry.isNull() ? Line() : pointsOf(*geometry.constGet());
}

std::vector<Line> linesOf(const QgsGeometry &geometry) {
    std::vector<Line> lines;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part)
        if (const auto *curve = dynamic_cast<const QgsCurve *>(*part); curve != nullptr && !curve->isEmpty())
            lines.push_back(chordsOf(*curve));
    return lines;
}

std::vector<Polygon> polygonsOf(const QgsGeometry &geometry) {
    std::vector<Polygon> polygons;
    for (auto part = geometry.const_parts_begin(); part != geometry.const_parts_end(); ++part) {
        const auto *surface = dynamic_cast<const QgsCurvePolygon *>(*part);
        if (surface == nullptr || surface->isEmpty())
            continue;
        Polygon &rings = polygons.emplace_back(Polygon{chordsOf(*surface->exteriorRing())});
        for (int hole = 0; hole < surface->numInteriorRings(); ++hole)
            rings.push_back(chordsOf(*surface->interiorRing(hole)));
        for (Line &ring : rings) {
            if (!ring.empty() && !isClosed(ring))
                ring.push_back(ring.front());
            const bool isOuter = &ring == &rings.front();
            const bool isAnticlockwise = signedArea(ring) > 0;
            if (isAnticlockwise != isOuter)
                std::reverse(ring.begin(), ring.end());
        }
    }
    return polygons;
}

QgsGeometry toGeometry(Point point) {
    return QgsGeometry::fromPointXY({point.x, point.y});
}

QgsGeometry toGeometry(const Line &line) {
    return QgsGeometry(lineStringOf(line));
}

QgsGeometry toGeometry(const Path &path) {
    auto curve = std::make_unique<QgsCompoundCurve>();
    const auto vertex = [](Point point) { return QgsPoint(point.x, point.y); };
    for (const Segment &segment : path) {
        if (!segment.isArc()) {
            curve->addCurve(lineStringOf({segment.start, segment.end}).release());
            continue;
        }
        // Three points cannot tell which way a full circle runs, so a long arc is split.
        constexpr double longestSweep = 1.5 * pi;
        const int parts = static_cast<int>(std::abs(segment.sweep) / longestSweep) + 1;
        QgsPointSequence points;
        for (int index = 0; index < 2 * parts; ++index)
            points << vertex(segment.pointAt(segment.length() * index / (2 * parts)));
        points << vertex(segment.end);
        auto arc = std::make_unique<QgsCircularString>();
        arc->setPoints(points);
        curve->addCurve(arc.release());
    }
    return QgsGeometry(std::move(curve));
}

QgsGeometry toGeometry(const std::vector<Polygon> &polygons) {
    if (polygons.empty())
        return {};
    auto all = std::make_unique<QgsMultiPolygon>();
    for (const Polygon &rings : polygons) {
        auto polygon = std::make_unique<QgsPolygon>();
        polygon->setExteriorRing(lineStringOf(rings.front()).release());
        for (std::size_t hole = 1; hole < rings.size(); ++hole)
            polygon->addInteriorRing(lineStringOf(rings[hole]).release());
        all->addGeometry(polygon.release());
    }
    return QgsGeometry(std::move(all));
}

} // namespace airportrisk
