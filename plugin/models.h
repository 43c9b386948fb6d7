#pragma once

#include <qgsprocessingalgorithm.h>

#include <memory>
#include <vector>

namespace airportrisk {

/// Returns the models of examples/models as algorithms of the provider, in the user's language.
std::vector<std::unique_ptr<QgsProcessingAlgorithm>> shippedModels();

} // namespace airportrisk
