#pragma once

#include "engine/zones/airfield.h"

// The detached parts of a contour that are nowhere 60 m wide.
namespace airportrisk {

/// Returns those that are in line with the contour (rule 5 of 6.1).
std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield);

/// Returns those that are the broken-off end of a wing. With more traffic they join it, so they go when it goes.
/// `wings` are the ones that are attached.
std::vector<Shape> looseWingsOf(const Shape &contour, std::vector<Shape> wings, const Airfield &airfield);

} // namespace airportrisk
