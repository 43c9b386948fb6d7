#pragma once

#include "algorithms/shared/building_inputs.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

/// The rules of chapter 6, but for the buildings of rule 6.
void declareStylizeRules(Declarations &add);
StylizeRules readStylizeRules(Run &run, const Plane &plane);

/// Stylises, and says what was cut as a circuit and what could not be.
std::vector<StylizedZone> stylizeAndReport(const std::vector<Contour> &contours, const Scenario &scenario,
                                           StylizeRules rules, const std::optional<BuildingStock> &buildings,
                                           Findings &findings, const Progress &progress);

void writeZones(Outputs &outputs, ParameterName name, const Subject &subject, const QgsCoordinateReferenceSystem &crs,
                const std::vector<StylizedZone> &zones, Look look = Look::Zones);

} // namespace airportrisk
