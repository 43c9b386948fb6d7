#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/presentation/report_map.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/risk/individual_risk.h"

#include <map>

namespace airportrisk {

/// Returns the sentence that says that this is not the official program.
QString disclaimer();

/// The checksum of each input table, by the table's label.
using Checksums = std::map<QString, QByteArray>;

/// Adds all that is needed to check a run: the map, settings, contours, traffic, findings, checksums and parameters.
/// `others` has the checksums of any tables beside the scenario's own.
void addAudit(Html &html, const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
              const Progress &progress, const Checksums &others = {}, const MapBackground &background = {});

/// Returns the report of a run as one self-contained HTML page: the conclusions, and then the audit.
QByteArray riskReport(const LoadedScenario &loaded, const IndividualRisk &result, const Findings &findings,
                      const Progress &progress);

} // namespace airportrisk
