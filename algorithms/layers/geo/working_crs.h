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

    /// Longitude and latitude.
    std::optional<Point> toDegrees(Point point) const;
    /// Whether it is in metres, and stretches no direction at this point by more than the share `tolerance`.
    bool isTrueToScale(Point point, double tolerance) const;
};

/// Its code, or else its description.
QString nameOfCrs(const QgsCoordinateReferenceSystem &crs);

/// The given CRS, checked; or else the default of the interface for where the table's first geometry lies. The CRS is
/// invalid, and the cause reported, if there is none to be had.
WorkingCrs chooseWorkingCrs(const QgsCoordinateReferenceSystem &given, const QgsCoordinateTransformContext &context,
                            const Table &table, Findings &findings);

/// On the ellipsoid, between two points in longitude and latitude.
double metresBetween(Point degrees, Point otherDegrees);

/// The default CRS for a place with this longitude and latitude, when the input's own will not do.
QgsCoordinateReferenceSystem localCrs(Point degrees);

/// Brings the geometries of one layer into the plane. Arcs stay arcs.
class Projector {
public:
    /// Reports a missing CRS and a doubtful datum shift.
    Projector(QgsCoordinateReferenceSystem source, const QString &label, const WorkingCrs &workingCrs,
              Findings &findings);
    /// Reports a table without coordinates too.
    Projector(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

    bool isUsable() const { return mIsUsable; }
    bool isIdentity() const { return mTransform.isShortCircuited(); }
    /// Null if the coordinates do not fit the CRS.
    QgsGeometry project(QgsGeometry geometry) const;
    std::optional<Point> project(Point point) const;
    /// Null, with the cause reported, unless the row has a geometry of one of the types.
    QgsGeometry geometryOf(const Row &row, std::initializer_list<compat::GeometryType> types) const;
    QString misfit(const QgsGeometry &geometry) const;

private:
    bool fitsSource(Point point) const;

    QgsCoordinateTransform mTransform;
    bool mIsGeographic = false;
    bool mIsUsable = false;
    bool mHasCoordinates = true;
};

} // namespace airportrisk
