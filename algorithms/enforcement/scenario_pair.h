#pragma once

#include "algorithms/framework/shared_parameters.h"

namespace airportrisk {

/// The actual traffic and the reference's, at one airport. With geometry, they have the same places in the same order.
struct ScenarioPair {
    LoadedScenario reference;
    LoadedScenario actual;
};

void declareReferenceTraffic(Declarations &add);

/// `listener` hears the actual traffic's rows. Errors are left in the findings.
ScenarioPair readScenarioPair(Run &run, InputTables tables, bool needsGeometry, const TrafficListener &listener = {});

} // namespace airportrisk
