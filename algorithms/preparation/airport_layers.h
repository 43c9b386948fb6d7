#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/scenario/scenario_reader.h"

/// Layers that show an airport's geometry.
namespace airportrisk {

/// Each from s = 0 outward, with the extended centre line where traffic follows it.
void writeUsedRoutes(Outputs &outputs, ParameterName name, const LoadedScenario &loaded);
void writeAnchors(Outputs &outputs, ParameterName name, const LoadedScenario &loaded);
void writeSectors(Outputs &outputs, ParameterName name, const LoadedScenario &loaded);

} // namespace airportrisk
