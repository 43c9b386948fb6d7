#pragma once

#include "engine/geometry/point.h"

#include <optional>
#include <string>

// Points here are longitude and latitude in degrees.
namespace airportrisk {

/// Tells whether a point lies within a coarse outline of the country, which is good to a few kilometres and takes in
/// the coastal waters.
bool isInNetherlands(Point degrees);

/// Tells whether a point lies within 8 km of the middle of Amsterdam's airport.
bool isAtSchiphol(Point degrees);

/// Returns the name of the airport within 4 km, if it is one of the five for which 2.6.1 and eq. 13 have values of
/// their own.
std::optional<std::string> oneOfFiveAirports(Point degrees);

} // namespace airportrisk
