#pragma once

#include "algorithms/shared/building_inputs.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

/// The rules of chapter 6, but for the buildings of rule 6.
void declareStylizeRules(Declarations &add);
StylizeRules readStylizeRules(Run &run, const WorkingCrs &workingCrs);

/// Stylises, and says what was cut as a circuit and what could not be.
std::vector<StylizedZone> stylizeAndReport(const std::vector<Contour> &contours, const Scenario &scenario,
                                           StylizeRules rules, const std::optional<BuildingStock> &buildings,
                                           Findings &findings, const Progress &progress);

void writeZones(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones,
                LayerRole role = LayerRole::Zones);

} // namespace airportrisk
