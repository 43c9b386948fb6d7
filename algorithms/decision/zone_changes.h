#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/layers/geo/working_crs.h"
#include "engine/zones/stylize.h"

#include <map>

namespace airportrisk {

/// Writes a layer of the pieces that stylising removed, added or kept.
void writeZoneChanges(Outputs &outputs, ParameterName name, const QString &airport,
                      const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones);

/// Returns a rule's name in the user's language, with its number in section 6.1 of the regulation.
QString labelOf(ZoneChange::Rule rule);

/// Reads such a layer, and returns the union of its removed pieces by level.
std::map<double, Shape> readCuts(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

} // namespace airportrisk
