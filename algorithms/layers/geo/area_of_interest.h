#pragma once

#include "algorithms/layers/geo/working_crs.h"

namespace airportrisk {

/// The part of the world whose features matter to a run, and so all that a service or database is asked for.
class AreaOfInterest {
public:
    /// The box must not be empty. It is rounded outward to whole metres.
    AreaOfInterest(const Box &box, WorkingCrs workingCrs);

    /// Returns a rectangle that covers the area in a layer's CRS, or nothing if the area has no place there.
    std::optional<QgsRectangle> in(const QgsCoordinateReferenceSystem &crs) const;
    /// Returns a phrase such as "the area from 154000, 462000 to 156000, 464000 in EPSG:28992".
    QString inWords() const;

private:
    QgsRectangle mRectangle;
    WorkingCrs mWorkingCrs;
};

} // namespace airportrisk
