#pragma once

#include "engine/model/parameter_set.h"

#include <optional>

namespace airportrisk {

/// Loads a built-in set, with the values of a user's JSON file in place of its own. Throws Error for a bad file.
ParameterSet loadParameters(BuiltInSet builtIn, const std::optional<std::string> &userJson = {});

/// Returns the text of a complete parameter file with the values of a built-in set.
std::string exportParameters(BuiltInSet builtIn);

} // namespace airportrisk
