#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/presentation/plot.h"

namespace airportrisk {

QString plotFileFilter();

/// As PNG or SVG, by the output's suffix.
void writePlots(Outputs &outputs, ParameterName name, const std::vector<Plot> &plots, int columns = 1);

} // namespace airportrisk
