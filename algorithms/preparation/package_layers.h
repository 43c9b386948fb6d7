#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <vector>

namespace airportrisk {

/// The name of the view that lists every runway direction and helipad, for the forms.
inline constexpr const char *directionsView = "directions";

/// The layers of an airport's package with their fields and forms, `directionsView` last. A layer's name is its
/// `output` in lower case.
std::vector<Appearance> packageLayers();

} // namespace airportrisk
