#include "engine/geometry/shape.h"

#include "engine/common/message.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

namespace airportrisk {
namespace {

/// A thread's handle on GEOS, with the text of its last error.
struct GeosContext {
    GeosContext() {
        GEOSContext_setErrorMessageHandler_r(
            handle, [](const char *text, void *own) { static_cast<GeosContext *>(own)->lastError = text; }, this);
    }
    ~GeosContext() { GEOS_finish_r(handle); }
    GeosContext(const GeosContext &) = delete;
    GeosContext &operator=(const GeosContext &) = delete;

    GEOSContextHandle_t handle = GEOS_init_r();
    std::string lastError;
};

GeosContext &threadContext() {
    thread_local GeosContext context;
    return context;
}

GEOSContextHandle_t geos() {
    return threadContext().handle;
}

void requireSuccess(bool succeeded) {
    if (!succeeded)
        throw Error(message("A polygon operation failed: %1", threadContext().lastError));
}

/// Reads the result of a GEOS predicate, which is 2 if it failed.
bool answerOf(char result) {
    requireSuccess(result != 2);
    return result == 1;
}

GEOSCoordSequence *sequenceOf(const Line &line) {
    GEOSCoordSequence *sequence = GEOSCoordSeq_create_r(geos(), static_cast<unsigned>(line.size()), 2);
    for (unsigned index = 0; index < line.size(); ++index)
        GEOSCoordSeq_setXY_r(geos(), sequence, index, line[index].x, line[index].y);
    return sequence;
}

GEOSGeometry *collectionOf(int type, std::vector<GEOSGeometry *> owned) {
    return GEOSGeom_createCollection_r(geos(), type, owned.data(), static_cast<unsigned>(owned.size()));
}

GEOSGeometry *multiPolygonOf(const std::vector<Polygon> &polygons) {
    std::vector<GEOSGeometry *> parts;
    for (const Polygon &polygon : polygons) {
        std::vector<GEOSGeometry *> rings;
        for (const Line &ring : polygon)
            if (ring.size() >= 4 && isClosed(ring))
                rings.push_back(GEOSGeom_createLinearRing_r(geos(), sequenceOf(ring)));
        if (!rings.empty())
            parts.push_back(GEOSGeom_createPolygon_r(geos(), rings.front(), rings.data() + 1,
                                                     static_cast<unsigned>(rings.size() - 1)));
    }
    return collectionOf(GEOS_MULTIPOLYGON, parts);
}

/// Reads a ring from GEOS, and turns it the way that `Polygon` needs.
Line ringIn(const GEOSGeometry *geometry, bool isShell) {
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(geos(), geometry);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos(), sequence, &size);
    Line ring(size);
    for (unsigned index = 0; index < size; ++index)
        GEOSCoordSeq_getXY_r(geos(), sequence, index, &ring[index].x, &ring[index].y);
    if ((signedArea(ring) > 0) != isShell)
        std::reverse(ring.begin(), ring.end());
    return ring;
}

void collectPolygons(const GEOSGeometry *geometry, std::vector<Polygon> &polygons) {
    const int type = GEOSGeomTypeId_r(geos(), geometry);
    if (type == GEOS_POLYGON && !answerOf(GEOSisEmpty_r(geos(), geometry))) {
        Polygon &rings = polygons.emplace_back(Polygon{ringIn(GEOSGetExteriorRing_r(geos(), geometry), true)});
        for (int hole = 0; hole < GEOSGetNumInteriorRings_r(geos(), geometry); ++hole)
            rings.push_back(ringIn(GEOSGetInteriorRingN_r(geos(), geometry, hole), false));
    } else if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
        for (int part = 0; part < GEOSGetNumGeometries_r(geos(), geometry); ++part)
            collectPolygons(GEOSGetGeometryN_r(geos(), geometry, part), polygons);
    }
}

} // namespace

Shape::Shape(GEOSGeom_t *owned) {
    requireSuccess(owned != nullptr);
    mGeometry.reset(owned, [](GEOSGeometry *geometry) { GEOSGeom_destroy_r(geos(), geometry); });
}

Shape::Shape() : Shape(multiPolygonOf({})) {}

Shape::Shape(const std::vector<Polygon> &polygons) : Shape(multiPolygonOf(polygons)) {}

Shape Shape::ofPoints(const std::vector<Point> &points) {
    std::vector<GEOSGeometry *> parts;
    parts.reserve(points.size());
    for (const Point point : points)
        parts.push_back(GEOSGeom_createPointFromXY_r(geos(), point.x, point.y));
    return Shape(collectionOf(GEOS_MULTIPOINT, parts));
}

Shape Shape::ofLine(const Line &line) {
    return Shape(GEOSGeom_createLineString_r(geos(), sequenceOf(line)));
}

Shape Shape::ofRing(Line ring) {
    if (!isClosed(ring))
        ring.push_back(ring.front());
    return Shape(std::vector<Polygon>(1, Polygon(1, ring))).repaired();
}

Shape Shape::unionOf(const std::vector<Shape> &shapes) {
    std::vector<GEOSGeometry *> copies;
    copies.reserve(shapes.size());
    for (const Shape &shape : shapes)
        copies.push_back(GEOSGeom_clone_r(geos(), shape.mGeometry.get()));
    const Shape all(collectionOf(GEOS_GEOMETRYCOLLECTION, copies));
    return Shape(Shape(GEOSUnaryUnion_r(geos(), all.mGeometry.get())).polygons());
}

std::vector<Polygon> Shape::polygons() const {
    std::vector<Polygon> found;
    collectPolygons(mGeometry.get(), found);
    return found;
}

std::vector<Shape> Shape::parts() const {
    std::vector<Shape> found;
    for (const Polygon &polygon : polygons())
        found.emplace_back(std::vector<Polygon>(1, polygon));
    return found;
}

double Shape::area() const {
    double value = 0;
    requireSuccess(GEOSArea_r(geos(), mGeometry.get(), &value) == 1);
    return value;
}

Box Shape::box() const {
    Box extent;
    if (!isEmpty())
        requireSuccess(GEOSGeom_getExtent_r(geos(), mGeometry.get(), &extent.west, &extent.south, &extent.east,
                                            &extent.north) == 1);
    return extent;
}

bool Shape::isEmpty() const {
    return answerOf(GEOSisEmpty_r(geos(), mGeometry.get()));
}

bool Shape::isValid() const {
    return answerOf(GEOSisValid_r(geos(), mGeometry.get()));
}

bool Shape::intersects(const Shape &other) const {
    if (!mPrepared) // it refers to the geometry, so it keeps that alive
        mPrepared.reset(
            GEOSPrepare_r(geos(), mGeometry.get()),
            [kept = mGeometry](const GEOSPreparedGeometry *prepared) { GEOSPreparedGeom_destroy_r(geos(), prepared); });
    return answerOf(GEOSPreparedIntersects_r(geos(), mPrepared.get(), other.mGeometry.get()));
}

double Shape::distanceTo(const Shape &other) const {
    double value = infinity;
    if (!isEmpty() && !other.isEmpty())
        requireSuccess(GEOSDistance_r(geos(), mGeometry.get(), other.mGeometry.get(), &value) == 1);
    return value;
}

Shape Shape::operator|(const Shape &other) const {
    return Shape(GEOSUnion_r(geos(), mGeometry.get(), other.mGeometry.get()));
}

Shape Shape::operator&(const Shape &other) const {
    return Shape(Shape(GEOSIntersection_r(geos(), mGeometry.get(), other.mGeometry.get())).polygons());
}

Shape Shape::operator-(const Shape &other) const {
    return Shape(Shape(GEOSDifference_r(geos(), mGeometry.get(), other.mGeometry.get())).polygons());
}

Shape Shape::buffered(double distance) const {
    constexpr int chordsPerQuarterCircle = 16; // they stay within 0.12 % of the radius
    return Shape(GEOSBuffer_r(geos(), mGeometry.get(), distance, chordsPerQuarterCircle));
}

Shape Shape::convexHull() const {
    return Shape(GEOSConvexHull_r(geos(), mGeometry.get()));
}

Shape Shape::repaired() const {
    return isValid() ? *this : Shape(Shape(GEOSMakeValid_r(geos(), mGeometry.get())).polygons());
}

} // namespace airportrisk
