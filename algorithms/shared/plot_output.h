#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/outputs.h"
#include "algorithms/presentation/plot.h"

namespace airportrisk {

/// With a page that shows it in the desktop's Results Viewer.
Declared declarePlot(Declarations &add, ParameterName name, const QString &label, const QString &help);

/// As PNG or SVG, by the output's suffix, under the run's airport and scenario.
void writePlots(Outputs &outputs, ParameterName name, const std::vector<Plot> &plots, int columns = 1);

} // namespace airportrisk
