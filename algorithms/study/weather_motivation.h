#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Adds the section on how the demolition zone allows for the weather: the split of the surcharge or the envelope, and
/// the runway use of single years as far as it is known. Returns whether such years motivate it.
bool addWeatherMotivation(Html &html, const LoadedScenario &loaded);

} // namespace airportrisk
