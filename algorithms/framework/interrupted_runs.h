#pragma once

#include "algorithms/tables/findings/findings.h"

#include <qgsprocessingalgorithm.h>

namespace airportrisk {

/// Undoes what a killed run left half done around any file or folder that the parameters name. Inputs count too, for
/// half of a replaced dataset must not be read. Call it on the project's thread, before the inputs are opened.
void recoverInterruptedRuns(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                            QgsProcessingContext &context, Findings &findings);

} // namespace airportrisk
