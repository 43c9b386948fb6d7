#include "algorithms/layers/geo/crs_lifetime.h"

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/text.h"

#include <qgscoordinatetransform.h>

namespace airportrisk {

void keepTaskThreads() {
    compat::poolOfTasks().setExpiryTimeout(-1);
    QThreadPool::globalInstance()->setExpiryTimeout(-1); // draws the background of a map
}

const QgsCoordinateReferenceSystem &requireDefinition(const QgsCoordinateReferenceSystem &crs) {
    if (!crs.isValid() || crs.projObject() != nullptr)
        return crs;
    QgsCoordinateReferenceSystem::invalidateCache();
    QgsCoordinateTransform::invalidateCache();
    fail(tr("QGIS has lost the definition of %1. Run again; if that fails too, restart QGIS.", nameOfCrs(crs)));
}

} // namespace airportrisk
