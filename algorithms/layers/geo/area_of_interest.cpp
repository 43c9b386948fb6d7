#include "algorithms/layers/geo/area_of_interest.h"

#include "algorithms/layers/geo/crs_lifetime.h"

#include <qgsexception.h>

namespace airportrisk {

AreaOfInterest::AreaOfInterest(const Box &box, WorkingCrs workingCrs)
    : mRectangle(std::floor(box.west), std::floor(box.south), std::ceil(box.east), std::ceil(box.north)),
      mWorkingCrs(std::move(workingCrs)) {}

std::optional<QgsRectangle> AreaOfInterest::in(const QgsCoordinateReferenceSystem &crs) const {
    if (!crs.isValid()) // the layer is then taken to be in the working CRS, or is refused
        return mRectangle;
    const QgsCoordinateTransform transform(requireDefinition(mWorkingCrs.crs), requireDefinition(crs),
                                           mWorkingCrs.context);
    try {
        const QgsRectangle there = transform.transformBoundingBox(mRectangle);
        if (transform.isValid() && there.isFinite() && !there.isEmpty())
            return there;
        return {};
    } catch (const QgsCsException &) {
        return {};
    }
}

QString AreaOfInterest::inWords() const {
    const auto metres = [](double value) { return QString::number(value, 'f', 0); };
    return tr("the area from %1, %2 to %3, %4 in %5", metres(mRectangle.xMinimum()), metres(mRectangle.yMinimum()),
              metres(mRectangle.xMaximum()), metres(mRectangle.yMaximum()), nameOfCrs(mWorkingCrs.crs));
}

} // namespace airportrisk
