#pragma once

#include "engine/scenario/scenario.h"

// The classes of Schiphol's own TRG: annex 8C1 of the Regeling milieu-informatie luchthaven Schiphol. A generation is 1
// to 3, or 0 for light aeroplanes.
namespace airportrisk {

/// One class of aircraft that Schiphol's TRG counts.
struct SchipholClass {
    std::string name;
    int category = 0; ///< the index of the category whose rates it has
    std::string group;
    bool groupIsAssumed = false; ///< neither the annex of 2015 nor the parameter file gives it
};

/// Lists the classes: the four of 2014, a fifth for the lightest aeroplanes if the parameter file calls for it, and
/// each category of helicopters that the file gives rates or a group, or says to calculate. The set must not have had
/// `addSchipholClasses`.
std::vector<SchipholClass> schipholClassesOf(const ParameterSet &set);

/// Returns a class's accident probability for a take-off and a landing alike: half the sum of its category's rates.
double schipholProbability(const Category &category);

/// Adds a category for each class of aeroplanes, with wide limits on MTOW, and one that leaves helicopters out. A
/// category of helicopters that counts becomes its own class.
void addSchipholClasses(ParameterSet &set);
bool hasSchipholClasses(const std::vector<Category> &categories);

/// Tells whether the light aeroplanes have two classes. This and the next three need categories with Schiphol's
/// classes.
bool hasFiveClasses(const std::vector<Category> &categories);
/// Tells whether any helicopters count.
bool countsHelicopters(const std::vector<Category> &categories);
/// Returns the index of the class of an aeroplane. Its weight only tells the two light classes apart.
int schipholClass(const std::vector<Category> &categories, int generation, double mtowKg);
/// Returns the index of the class that leaves helicopters out.
int schipholHelicopters(const std::vector<Category> &categories);

/// Returns the generation of a category named Gen.1 to Gen.3, or of one of the three classes; nothing for any other.
std::optional<int> generationOf(const Category &category);
/// Returns the generation of an aircraft type that annex 8C2 does not list, by its weight.
int unlistedGeneration(double mtowKg);

} // namespace airportrisk
