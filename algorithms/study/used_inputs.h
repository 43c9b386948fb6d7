#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/geometry/footprint.h"
#include "engine/societal/population.h"

namespace airportrisk {

/// Writes the airport as the calculation saw it, in the layers of a package: the scenario's rows only, with the growth
/// applied and every category and weight filled in. `reference` may be null.
/// It returns the layer of a reference's traffic that an update can use although a package passes over it, if any.
QString writeUsedInputs(Outputs &outputs, const QString &package, const LoadedScenario &loaded,
                        const LoadedScenario *reference, Findings &findings);

/// Writes the airport's own area, as one polygon.
void writeUsedArea(Outputs &outputs, const QString &package, const Shape &area,
                   const QgsCoordinateReferenceSystem &crs);
/// Writes the people that societal risk counted.
void writeUsedPopulation(Outputs &outputs, const QString &package,
                         const std::vector<std::pair<Footprint, People>> &people, bool areEstimated,
                         const QgsCoordinateReferenceSystem &crs);

} // namespace airportrisk
