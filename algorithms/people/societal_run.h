#pragma once

#include "algorithms/people/fn_curves.h"
#include "algorithms/people/population.h"
#include "algorithms/people/population_estimate.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// Declares POPULATION with its fields for day and night, and the two rasters of people.
void declarePopulation(Declarations &add);
/// Declares GUIDE_LINE, a line in the FN plot to compare the curves with.
void declareGuideLine(Declarations &add);
/// Whether people are given, as a layer or as a raster.
bool hasPopulation(const Run &run);

/// Reads the people and calculates the societal risk of `loaded`, and of `reference` unless that is null. With
/// `leastDeaths` it also maps where accidents with so many deaths come from. `listener` is called for the rows of
/// POPULATION that belong to `loaded`.
FnCurves fnCurvesOf(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference,
                    std::optional<int> leastDeaths, const Progress &progress, const PeopleListener &listener = {});
/// Does the same with estimated people in the place of POPULATION and the rasters, and fails if one of those is given
/// too. The estimate must be in the scenario's CRS.
FnCurves fnCurvesOfEstimate(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference,
                            const PopulationEstimate &estimate, const Progress &progress);

} // namespace airportrisk
