#pragma once

#include "algorithms/framework/parameter_names.h"

#include <vector>

namespace airportrisk {

/// The layers of examples/lelystad, in the order in which a map would draw them. Each has its parameter's name, in
/// lower case.
std::vector<ParameterName> exampleLayers();

/// Writes them as one GeoPackage, with value lists for phase, category and period.
void writeExamplePackage(const QString &gdalPath);

} // namespace airportrisk
