#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/layers/geo/working_crs.h"
#include "engine/zones/stylize.h"

#include <map>

namespace airportrisk {

/// The layer of pieces that stylising removed, added or kept.
void writeZoneChanges(Outputs &outputs, ParameterName name, const QString &airport,
                      const QgsCoordinateReferenceSystem &crs, const std::vector<StylizedZone> &zones);

/// With its number in 6.1.
QString labelOf(ZoneChange::Rule rule);

/// The removed pieces of such a layer, by level.
std::map<double, Shape> readCuts(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

} // namespace airportrisk
