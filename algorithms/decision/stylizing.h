#pragma once

#include "algorithms/shared/building_inputs.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

/// Declares the settings for stylising, by which chapter 6 of the regulation turns a computed contour into the simpler
/// outline of a zone. The buildings of rule 6 are not among them.
void declareStylizeRules(Declarations &add);
/// Reads those settings, with the layer BOUNDARIES in the working CRS.
StylizeRules readStylizeRules(Run &run, const WorkingCrs &workingCrs);

/// Returns the outlines of the buildings that rule 6 protects and that touch a contour: the dwellings, the vulnerable
/// and the less vulnerable ones, standing or planned. One whose use is not known may be among them, and so counts.
std::vector<Shape> vulnerableInside(const std::vector<Contour> &contours, const BuildingStock &buildings,
                                    Findings &findings);

/// Stylises the contours, sparing the vulnerable ones among `buildings`. It reports which routes count as circuits
/// (loops back to the runway), and what could not be cut.
std::vector<StylizedZone> stylizeAndReport(const std::vector<Contour> &contours, const Scenario &scenario,
                                           StylizeRules rules, const std::optional<BuildingStock> &buildings,
                                           Findings &findings, const Progress &progress);

/// Writes the zones as a layer with the fields of contours.
void writeZones(Outputs &outputs, ParameterName name, const AirportScenario &airportScenario,
                const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones,
                LayerRole role = LayerRole::Zones);

} // namespace airportrisk
