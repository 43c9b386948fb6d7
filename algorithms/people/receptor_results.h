#pragma once

#include "algorithms/shared/receptor_layer.h"
#include "engine/receptors/attribution.h"

namespace airportrisk {

void writeReceptors(Run &run, ParameterName name, const ReceptorLayer &receptors,
                    const std::vector<ReceptorRisk> &risks, const Progress &progress);

/// `isPlanned` runs like `risks`, and so does `amounts` unless it is empty.
void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                     const std::vector<bool> &isPlanned);

void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, Attribution attribution, const Progress &progress);

} // namespace airportrisk
