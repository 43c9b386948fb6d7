#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/outputs.h"
#include "algorithms/presentation/plot.h"

namespace airportrisk {

/// Declares a picture as an output, and with it PLOT_PAGE, a page that shows it in the desktop's Results Viewer.
Declared declarePlot(Declarations &add, ParameterName name, const QString &label, const QString &help);

/// Draws the plots into the output `name`, as PNG or SVG by its suffix, with the run's airport and scenario as the
/// caption. On the desktop it also writes PLOT_PAGE.
void writePlots(Outputs &outputs, ParameterName name, const std::vector<Plot> &plots, int columns = 1);

} // namespace airportrisk
