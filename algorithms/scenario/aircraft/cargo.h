#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// Returns the category of one flight of a heavy aeroplane whose type has `category`. Cargo is a property of the flight
/// (2.6.3), so the row's column cargo decides between Cargo and Pax (passengers). A category on the row itself stays.
int categoryByUse(const Row &traffic, int category, std::optional<int> generationOfType,
                  const std::vector<Category> &categories, bool atFiveAirports);

} // namespace airportrisk
