#pragma once

#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// The actual traffic and the reference's, at one airport.
struct ScenarioPair {
    LoadedScenario reference;
    LoadedScenario actual;
};

/// REFERENCE_SCENARIO and REFERENCE_TRAFFIC.
void declareReference(Declarations &add, bool isNeeded = true);
bool hasReference(const Run &run);

/// `tables` and `settings` are those that `actual` was read from. Errors are left in the findings.
LoadedScenario readReference(Run &run, InputTables tables, ScenarioSettings settings, const LoadedScenario &actual);

/// `listener` hears the actual traffic's rows. Errors are left in the findings.
ScenarioPair readScenarioPair(Run &run, const InputTables &tables, bool needsGeometry,
                              const TrafficListener &listener = {});

} // namespace airportrisk
