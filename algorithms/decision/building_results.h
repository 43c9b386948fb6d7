#pragma once

#include "algorithms/decision/building_assessment.h"
#include "algorithms/framework/algorithm.h"

namespace airportrisk {

/// Declares BUILDINGS, MORE_BUILDINGS and DATE, and returns the first.
Declared declareBuildings(Declarations &add);
/// Declares the results DWELLINGS_1E5 and DWELLINGS_1E6.
void declareDwellingCounts(Declarations &add);

/// Writes a layer of the listed objects, each with its own fields from the stock's first table, and its class, zone and
/// dwellings.
void writeAssessedBuildings(Run &run, ParameterName name, const BuildingStock &stock,
                            const BuildingAssessment &assessment, const QgsCoordinateReferenceSystem &crs,
                            const Progress &progress);
/// Writes a table with a row of counts for each zone and class.
void writeBuildingCounts(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                         const BuildingAssessment &assessment);
/// Sets DWELLINGS_1E5 and DWELLINGS_1E6. They are NULL if the use of no building is known.
void returnDwellingCounts(Outputs &outputs, const BuildingAssessment &assessment);

/// Puts the counts in sentences, for the log and the report.
QStringList conclusionsOf(const BuildingAssessment &assessment);
/// Returns a caveat on the exceptions in the law that no register shows.
QString limitsOfBuildingData();

} // namespace airportrisk
