#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <vector>

namespace airportrisk {

/// How QGIS shows the layers of an airport's package, with their forms; the view of directions comes last. A layer's
/// name is its `output` in lower case.
std::vector<Appearance> packageLayers();

} // namespace airportrisk
