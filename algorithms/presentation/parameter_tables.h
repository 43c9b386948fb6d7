#pragma once

#include "algorithms/presentation/html.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// Adds every value of a parameter set with its source, in tables like those of the regulation. What a parameter file
/// changed is marked.
void addParameterTables(Html &html, const ParameterSet &parameters);

} // namespace airportrisk
