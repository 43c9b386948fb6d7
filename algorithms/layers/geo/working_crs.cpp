#include "algorithms/layers/geo/working_crs.h"

#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/layers/geo/geometry.h"
#include "engine/geometry/netherlands.h"

#include <qgsdatumtransform.h>
#include <qgsdistancearea.h>
#include <qgsexception.h>

namespace airportrisk {
namespace {

/// The share by which a CRS that the user gives may stretch distances.
constexpr double givenCrsScaleTolerance = 0.005;
/// The same for a layer's own CRS. It is stricter, since a better one can be chosen without troubling the user.
constexpr double ownCrsScaleTolerance = 0.001;

QgsCoordinateReferenceSystem epsg(int code) {
    return requireDefinition(QgsCoordinateReferenceSystem(QStringLiteral("EPSG:%1").arg(code)));
}

/// Returns what measures between points in longitude and latitude.
QgsDistanceArea earthOfWgs84() {
    QgsDistanceArea earth;
    earth.setSourceCrs(epsg(4326), {});
    earth.setEllipsoid(6378137, 6356752.314245); // the semi-axes of WGS 84
    return earth;
}

bool isFinitePlace(Point point) {
    constexpr double beyondEarth = 1e8; // metres; the equator is 4e7
    return std::abs(point.x) < beyondEarth && std::abs(point.y) < beyondEarth;
}

bool canBeDegrees(Point point) {
    return std::abs(point.x) <= 360 && std::abs(point.y) <= 90;
}

std::optional<Point> transformed(const QgsCoordinateTransform &transform, Point point) {
    try {
        const QgsPointXY result = transform.transform(point.x, point.y);
        return isFinitePlace({result.x(), result.y()}) ? std::optional(Point{result.x(), result.y()}) : std::nullopt;
    } catch (const QgsCsException &) {
        return {};
    }
}

/// Whether the best operation that PROJ has is a ballpark one, which ignores the difference between the datums.
bool lacksDatumShift(const QgsCoordinateTransform &transform) {
    if (transform.isShortCircuited() || !transform.coordinateOperation().isEmpty())
        return false;
    for (const QgsDatumTransform::TransformDetails &operation :
         QgsDatumTransform::operations(transform.sourceCrs(), transform.destinationCrs()))
        if (operation.isAvailable)
            return operation.name.contains(QLatin1String("ballpark"), Qt::CaseInsensitive);
    return false;
}

/// Returns the first vertex of the first row that has a usable one, in the table's own CRS.
std::optional<Point> firstPlaceIn(const Table &table) {
    Findings reportedByReader;
    for (const Row &row : table.rows(reportedByReader)) {
        const std::vector<Point> vertices = verticesOf(row.geometry());
        if (!vertices.empty() && isFinitePlace(vertices.front()))
            return vertices.front();
    }
    return {};
}

} // namespace

QString nameOfCrs(const QgsCoordinateReferenceSystem &crs) {
    return crs.authid().isEmpty() ? crs.description() : crs.authid();
}

std::optional<Point> WorkingCrs::toDegrees(Point point) const {
    const std::optional<Point> degrees =
        transformed(QgsCoordinateTransform(requireDefinition(crs), epsg(4326), context), point);
    return degrees && canBeDegrees(*degrees) ? degrees : std::nullopt;
}

bool WorkingCrs::isTrueToScale(Point point, double tolerance) const {
    if (crs.isGeographic() || crs.mapUnits() != compat::metres)
        return false;

    constexpr double stepMetres = 1000;
    const std::optional<Point> from = toDegrees(point);
    for (const Point step : {Point{stepMetres, 0}, Point{0, stepMetres}}) {
        const std::optional<Point> to = toDegrees(point + step);
        if (!from || !to || !(std::abs(metresBetween(*from, *to) / stepMetres - 1) <= tolerance))
            return false;
    }
    return true;
}

bool WorkingCrs::isNorthUp(Point point) const {
    // One step of a runway's designator. The grid north of an ordinary national grid stays within it.
    constexpr double mostTurn = 10 * degree;
    constexpr double stepMetres = 100;
    const std::optional<Point> from = toDegrees(point);
    for (const Point axis : {Point{1, 0}, Point{0, 1}}) {
        const std::optional<Point> to = toDegrees(point + stepMetres * axis);
        if (!from || !to)
            return false;
        const Point onEarth{std::remainder(to->x - from->x, 360) * std::cos(from->y * degree), to->y - from->y};
        if (std::abs(angleBetween(axis, onEarth)) > mostTurn)
            return false;
    }
    return true;
}

std::optional<double> WorkingCrs::trueBearing(Point from, Point to) const {
    const std::optional<Point> middle = toDegrees(0.5 * (from + to));
    const std::optional<Point> end = toDegrees(to);
    if (!middle || !end)
        return {};
    return std::fmod(earthOfWgs84().bearing({middle->x, middle->y}, {end->x, end->y}) / degree + 360, 360);
}

double metresBetween(Point degrees, Point otherDegrees) {
    return earthOfWgs84().measureLine({degrees.x, degrees.y}, {otherDegrees.x, otherDegrees.y});
}

QgsCoordinateReferenceSystem localCrs(Point degrees) {
    if (isInNetherlands(degrees))
        return epsg(28992);
    // UTM zones are 6 degrees wide, and zone 1 starts at 180 degrees west.
    const int zone = static_cast<int>(std::floor((degrees.x + 540) / 6)) % 60 + 1;
    return epsg((degrees.y >= 0 ? 32600 : 32700) + zone);
}

WorkingCrs chooseWorkingCrs(const QgsCoordinateReferenceSystem &given, const QgsCoordinateTransformContext &context,
                            const Table &table, Findings &findings) {
    WorkingCrs own{table.crs().isValid() ? table.crs() : given, context, given.isValid()};
    const std::optional<Point> first = firstPlaceIn(table);
    const std::optional<Point> degrees = first && own.crs.isValid() ? own.toDegrees(*first) : std::nullopt;
    if (given.isValid()) {
        WorkingCrs workingCrs{given, context, true};
        std::optional<Point> there;
        if (degrees)
            there = transformed(QgsCoordinateTransform(own.crs, requireDefinition(given), context), *first);
        if (given.isGeographic() || given.mapUnits() != compat::metres ||
            (there && !workingCrs.isTrueToScale(*there, givenCrsScaleTolerance))) {
            findings.error(
                tr("CRS: %1 is not in metres and true to scale at this place. Leave CRS empty to have one chosen.",
                   nameOfCrs(given)));
            workingCrs.crs = {};
        } else if (there && !workingCrs.isNorthUp(*there)) {
            findings.error(tr("CRS: the axes of %1 do not point east and north at this place, so directions would come "
                              "out wrong. Leave CRS empty to have one chosen; the layers may stay in %1.",
                              nameOfCrs(given)));
            workingCrs.crs = {};
        }
        return workingCrs;
    }
    if (degrees && (isInNetherlands(*degrees) || !own.isTrueToScale(*first, ownCrsScaleTolerance))) {
        own.crs = localCrs(*degrees);
    } else if (degrees && !own.isNorthUp(*first)) {
        own.crs = localCrs(*degrees);
        table.report(findings, Severity::Note,
                     tr("the axes of %1 do not point east and north, so the calculation and its results are in %2.",
                        nameOfCrs(table.crs()), nameOfCrs(own.crs)));
    } else if (!degrees && !table.hasGeometry()) {
        own.crs = {};
    }
    return own; // without a place to go by, the reader reports what is wrong with the layer
}

Projector::Projector(QgsCoordinateReferenceSystem source, const QString &label, const WorkingCrs &workingCrs,
                     Findings &findings) {
    if (!source.isValid() && !workingCrs.isGiven) {
        findings.add({Severity::Error,
                      tr("it has no CRS. Assign one to the layer, or give CRS to say what its coordinates are in."),
                      label});
        return;
    }
    if (!workingCrs.crs.isValid())
        return;
    if (!source.isValid()) {
        findings.add({Severity::Note, tr("it has no CRS and is taken to be in %1.", nameOfCrs(workingCrs.crs)), label});
        source = workingCrs.crs;
    }
    mTransform =
        QgsCoordinateTransform(requireDefinition(source), requireDefinition(workingCrs.crs), workingCrs.context);
    mIsGeographic = source.isGeographic();
    mIsUsable = mTransform.isValid();
    if (!mIsUsable)
        findings.add({Severity::Error, tr("its CRS cannot be transformed to %1.", nameOfCrs(workingCrs.crs)), label});
    else if (lacksDatumShift(mTransform))
        findings.add({Severity::Warning,
                      tr("no datum transformation is known from its CRS to %1, so it may land 100 m or more from its "
                         "true place. Assign its EPSG code.",
                         nameOfCrs(workingCrs.crs)),
                      label});
}

Projector::Projector(const Table &table, const WorkingCrs &workingCrs, Findings &findings)
    : mHasCoordinates(table.size() == 0 || table.hasGeometry()) {
    if (mHasCoordinates)
        *this = Projector(table.size() > 0 ? table.crs() : workingCrs.crs, table.label(), workingCrs, findings);
    else
        table.report(findings, Severity::Error,
                     tr("it has no coordinates. It needs a geometry, or the columns longitude and latitude, x and y, "
                        "or WKT. Columns not recognised: %1.",
                        table.unrecognisedColumns()));
}

bool Projector::fitsSource(Point point) const {
    return isFinitePlace(point) && (!mIsGeographic || canBeDegrees(point));
}

std::optional<Point> Projector::project(Point point) const {
    if (!mIsUsable || !fitsSource(point))
        return {};
    return isIdentity() ? point : transformed(mTransform, point);
}

QgsGeometry Projector::project(QgsGeometry geometry) const {
    const Line vertices = verticesOf(geometry);
    if (!mIsUsable || !std::all_of(vertices.begin(), vertices.end(), [this](Point point) { return fitsSource(point); }))
        return {};
    if (isIdentity())
        return geometry;
    try {
        geometry.transform(mTransform);
    } catch (const QgsCsException &) {
        return {};
    }
    const std::vector<Point> moved = verticesOf(geometry);
    return std::all_of(moved.begin(), moved.end(), isFinitePlace) ? geometry : QgsGeometry();
}

QString Projector::misfit(const QgsGeometry &geometry) const {
    return tr("the coordinates of %1 do not fit the layer's CRS, %2.", shortened(geometry.asWkt(2)),
              nameOfCrs(mTransform.sourceCrs()));
}

QgsGeometry Projector::geometryOf(const Row &row, std::initializer_list<compat::GeometryType> types) const {
    const QgsGeometry drawn = mHasCoordinates ? row.geometry() : QgsGeometry();
    if (drawn.isNull())
        return {};
    if (std::find(types.begin(), types.end(), drawn.type()) == types.end()) {
        QStringList wanted;
        for (const compat::GeometryType type : types)
            wanted << QgsWkbTypes::geometryDisplayString(type);
        row.error(
            tr("its geometry is a %1, but must be of type %2.", QgsWkbTypes::displayString(drawn.wkbType()), wanted));
        return {};
    }
    QgsGeometry projected = project(drawn);
    if (projected.isNull() && mIsUsable)
        row.error(misfit(drawn));
    return projected;
}

} // namespace airportrisk
