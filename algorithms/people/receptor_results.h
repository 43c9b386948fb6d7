#pragma once

#include "algorithms/shared/receptor_layer.h"
#include "engine/receptors/attribution.h"

namespace airportrisk {

/// Writes the receptors, which are the places that the risk was asked for, with their risk and zone added. `risks` has
/// an entry for each.
void writeReceptors(Run &run, ParameterName name, const ReceptorLayer &receptors,
                    const std::vector<ReceptorRisk> &risks, const Progress &progress);

/// Writes a table with the number of receptors in each zone and the sum of their `amounts`. Planned ones are counted
/// apart. `isPlanned` has an entry for each of `risks`, and so has `amounts` unless it is empty.
void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                     const std::vector<bool> &isPlanned);

/// Writes a table that splits each receptor's risk by its causes: runway, route, aircraft category and accident type.
void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, Attribution attribution, const Progress &progress);

} // namespace airportrisk
