#pragma once

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/table.h"
#include "engine/geometry/point.h"

#include <qgscoordinatetransform.h>

namespace airportrisk {

/// The CRS that the calculation is done in.
struct WorkingCrs {
    QgsCoordinateReferenceSystem crs;
    QgsCoordinateTransformContext context;
    bool isGiven = false; ///< by the user; a layer without a CRS is then taken to be in it

    /// Returns the longitude and latitude of a point, or nothing if it lies nowhere on earth.
    std::optional<Point> toDegrees(Point point) const;
    /// Whether the CRS is in metres, and at this point stretches neither x nor y by more than the share `tolerance`.
    bool isTrueToScale(Point point, double tolerance) const;
    /// Whether x points about east and y about north at this point. Bearings, left and right depend on that. The CRS
    /// must be in metres.
    bool isNorthUp(Point point) const;
    /// Returns the direction of a short line at its middle, in degrees clockwise from true north. Nothing if it lies
    /// nowhere on earth.
    std::optional<double> trueBearing(Point from, Point to) const;
};

/// Returns the code of a CRS, such as EPSG:28992, or its description if it has no code.
QString nameOfCrs(const QgsCoordinateReferenceSystem &crs);

/// Chooses the CRS to calculate in. A given one is checked and used. Otherwise it is the table's own if that is true to
/// scale, has north up and lies outside the Netherlands, or else the `localCrs` of the table's first geometry. If there
/// is none to be had, the CRS is invalid; the cause is reported here or by the table's `Projector`.
WorkingCrs chooseWorkingCrs(const QgsCoordinateReferenceSystem &given, const QgsCoordinateTransformContext &context,
                            const Table &table, Findings &findings);

/// Returns the distance on the WGS 84 ellipsoid between two points in longitude and latitude.
double metresBetween(Point degrees, Point otherDegrees);

/// Returns the default CRS for a longitude and latitude: RD New in the Netherlands, and the UTM zone elsewhere.
QgsCoordinateReferenceSystem localCrs(Point degrees);

/// Transforms the geometries of one layer to the working CRS. Arcs stay arcs.
class Projector {
public:
    /// Sets up the transformation from `source`. Reports a missing CRS and a doubtful datum shift under `label`.
    Projector(QgsCoordinateReferenceSystem source, const QString &label, const WorkingCrs &workingCrs,
              Findings &findings);
    /// Does the same for a table's CRS, and also reports a table without coordinates.
    Projector(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

    /// Whether there is a transformation. If not, the cause has been reported.
    bool isUsable() const { return mIsUsable; }
    bool isIdentity() const { return mTransform.isShortCircuited(); }
    /// Returns the geometry in the working CRS, or a null one if its coordinates do not fit the layer's CRS.
    QgsGeometry project(QgsGeometry geometry) const;
    std::optional<Point> project(Point point) const;
    /// Returns the row's geometry in the working CRS. Unless it has one of the types and can be transformed, the result
    /// is null and the cause is reported.
    QgsGeometry geometryOf(const Row &row, std::initializer_list<compat::GeometryType> types) const;
    /// Returns the message for a geometry whose coordinates do not fit the layer's CRS.
    QString misfit(const QgsGeometry &geometry) const;

private:
    bool fitsSource(Point point) const;

    QgsCoordinateTransform mTransform;
    bool mIsGeographic = false;
    bool mIsUsable = false;
    bool mHasCoordinates = true;
};

} // namespace airportrisk
