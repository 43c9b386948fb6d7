#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {

/// That this is not the official program.
QString disclaimer();

/// All that is needed to check a run.
void addAudit(Html &html, const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
              const Progress &progress);

/// One self-contained HTML page with the findings and the audit material.
QByteArray riskReport(const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
                      const Progress &progress);

} // namespace airportrisk
