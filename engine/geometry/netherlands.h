#pragma once

#include "engine/geometry/point.h"

#include <optional>
#include <string>

// Points here are longitude and latitude in degrees.
namespace airportrisk {

/// By a coarse outline, good to a few kilometres, that takes in the coastal waters.
bool isInNetherlands(Point degrees);

bool isAtSchiphol(Point degrees);

/// The name of the airport of 2.6.1 and eq. 13 that lies within 4 km.
std::optional<std::string> oneOfFiveAirports(Point degrees);

} // namespace airportrisk
