#pragma once

#include "engine/scenario/scenario.h"

// The classes of Schiphol's own TRG: annex 8C1 of the Regeling milieu-informatie luchthaven Schiphol. A generation is 1
// to 3, or 0 for light aeroplanes.
namespace airportrisk {

/// Adds a category for each class, with wide limits on MTOW, whose take-offs and landings each have half the sum of the
/// rates of Pax Gen.N or Licht5700; and one that leaves helicopters out.
void addSchipholClasses(ParameterSet &set);
bool hasSchipholClasses(const std::vector<Category> &categories);

/// Returns the index of a generation's class. The categories must have Schiphol's classes.
int schipholClass(const std::vector<Category> &categories, int generation);
/// Returns the index of the class that leaves helicopters out, on the same condition.
int schipholHelicopters(const std::vector<Category> &categories);

/// Returns the generation of a category named Gen.1 to Gen.3, or of one of the three classes; nothing for any other.
std::optional<int> generationOf(const Category &category);
/// Returns the generation of an aircraft type that annex 8C2 does not list, by its weight.
int unlistedGeneration(double mtowKg);

} // namespace airportrisk
