#pragma once

#include "engine/zones/airfield.h"

namespace airportrisk {

/// Returns the parts of the contour that follow a circuit between its first and its last turn, and have no other cause
/// (rule 7 of 6.1).
std::vector<Shape> circuitLegsOf(const Shape &contour, const Scenario &scenario, const Airfield &airfield);

} // namespace airportrisk
