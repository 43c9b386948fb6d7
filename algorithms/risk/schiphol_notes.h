#pragma once

#include "algorithms/framework/run.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// Logs the classes, rates and groups that Schiphol's TRG takes from this set, and each grouping that is assumed. The
/// set must not have had `addSchipholClasses`.
void noteSchipholClasses(Run &run, const ParameterSet &set);

} // namespace airportrisk
