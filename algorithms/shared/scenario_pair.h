#pragma once

#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// Two scenarios at one airport: the actual traffic, and the reference that it is held against.
struct ScenarioPair {
    LoadedScenario reference;
    LoadedScenario actual;
    bool isSameTraffic = false;
};

/// Declares REFERENCE_SCENARIO and REFERENCE_TRAFFIC. If a reference `isNeeded`, the dialog preselects two different
/// scenarios.
void declareReference(Declarations &add, bool isNeeded = true);
bool hasReference(const Run &run);

/// Reads the reference scenario, to which GROWTH does not apply. It fails if none is given, and leaves errors in the
/// tables in the findings. `tables` and `settings` must be those that `actual` was read from.
LoadedScenario readReference(Run &run, InputTables tables, ScenarioSettings settings, const LoadedScenario &actual);

/// Reads both scenarios, and names the run's results after them. `listener` is called for each row of the actual
/// traffic. Only a calculation of risk reads the geometry. Errors in the tables are left in the findings.
ScenarioPair readScenarioPair(Run &run, const InputTables &tables, Calculation calculation,
                              const TrafficListener &listener = {});

} // namespace airportrisk
