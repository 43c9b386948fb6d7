#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/risk/individual_risk.h"

#include <map>

namespace airportrisk {

/// That this is not the official program.
QString disclaimer();

/// By a table's label.
using Checksums = std::map<QString, QByteArray>;

/// All that is needed to check a run. `others` may hold more tables than the scenario's.
void addAudit(Html &html, const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
              const Progress &progress, const Checksums &others = {});

/// One self-contained HTML page with the findings and the audit material.
QByteArray riskReport(const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
                      const Progress &progress);

} // namespace airportrisk
