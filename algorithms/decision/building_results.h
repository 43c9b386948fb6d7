#pragma once

#include "algorithms/decision/building_assessment.h"
#include "algorithms/framework/algorithm.h"

namespace airportrisk {

/// BUILDINGS, MORE_BUILDINGS and DATE.
Declared declareBuildings(Declarations &add);
void declareDwellingCounts(Declarations &add);

void writeAssessedBuildings(Run &run, ParameterName name, const BuildingStock &stock,
                            const BuildingAssessment &assessment, const QgsCoordinateReferenceSystem &crs,
                            const Progress &progress);
void writeBuildingCounts(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                         const BuildingAssessment &assessment);
/// DWELLINGS_1E5 and DWELLINGS_1E6; NULL if no use is known.
void returnDwellingCounts(Outputs &outputs, const BuildingAssessment &assessment);

/// In sentences.
QStringList conclusionsOf(const BuildingAssessment &assessment);
/// The exceptions in the law that no register shows.
QString limitsOfBuildingData();

} // namespace airportrisk
