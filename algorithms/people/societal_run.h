#pragma once

#include "algorithms/people/fn_curves.h"
#include "algorithms/people/population.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// POPULATION with its fields, and the rasters.
void declarePopulation(Declarations &add);
void declareGuideLine(Declarations &add);
bool hasPopulation(const Run &run);

/// Reads the people and calculates. `reference` may be null. `listener` hears the population layer of the scenario
/// itself.
FnCurves fnCurvesOf(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference,
                    std::optional<int> leastDeaths, const Progress &progress, const PeopleListener &listener = {});

} // namespace airportrisk
