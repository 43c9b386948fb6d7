#pragma once

#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

// The drop-downs that the forms of several tables have.

/// The name of a package's view that lists every runway direction and helipad.
inline constexpr const char *directionsView = "directions";

Lookup directionsLookup();
/// The routes of the runway direction and phase that the row has.
Lookup routesOfRowLookup();
std::vector<Choice> phaseChoices();
/// The categories of the regulation, and Excluded.
std::vector<Choice> categoryChoices();
std::vector<Choice> yesOrNo();
std::vector<Choice> airportClassChoices();
std::vector<Choice> buildingUseChoices();

} // namespace airportrisk
