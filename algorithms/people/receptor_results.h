#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/tables/table.h"
#include "engine/receptors/attribution.h"

namespace airportrisk {

/// The receptors with their own fields and geometry, and their risk. `rows` and `risks` run alike.
void writeReceptors(Outputs &outputs, ParameterName name, const Table &table, const std::vector<Row> &rows,
                    const std::vector<ReceptorRisk> &risks, const QgsCoordinateReferenceSystem &fallbackCrs,
                    Findings &findings, const Progress &progress);

/// `isPlanned` runs like `risks`, and so does `amounts` unless it is empty.
void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                     const std::vector<bool> &isPlanned);

void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, const Attribution &attribution, const Progress &progress);

} // namespace airportrisk
