#pragma once

#include "algorithms/framework/outputs.h"
#include "engine/contours/contour.h"

namespace airportrisk {

/// How a scenario's contour differs from its reference's at one level. Areas are in m².
struct AreaChange {
    double area = 0;
    double referenceArea = 0;
    Contour gained;
    Contour lost;
};

/// Compares the contours level by level. Both lists must have the same levels in the same order.
std::vector<AreaChange> areaChanges(const std::vector<Contour> &contours, const std::vector<Contour> &reference,
                                    const Progress &progress);

/// Writes a layer with the area gained and the area lost at each level, leaving out empty ones.
void writeAreaChanges(Outputs &outputs, ParameterName name, const QgsCoordinateReferenceSystem &crs,
                      const std::vector<AreaChange> &changes);

} // namespace airportrisk
