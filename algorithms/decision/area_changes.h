#pragma once

#include "algorithms/framework/outputs.h"
#include "engine/contours/contour.h"

namespace airportrisk {

/// One level of a scenario against its reference. Areas are in m².
struct AreaChange {
    double area = 0;
    double referenceArea = 0;
    Contour gained;
    Contour lost;
};

/// Both have the same levels.
std::vector<AreaChange> areaChanges(const std::vector<Contour> &contours, const std::vector<Contour> &reference,
                                    const Progress &progress);

void writeAreaChanges(Outputs &outputs, ParameterName name, const QgsCoordinateReferenceSystem &crs,
                      const std::vector<AreaChange> &changes);

} // namespace airportrisk
