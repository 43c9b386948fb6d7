#pragma once

#include <map>
#include <string>
#include <string_view>

namespace airportrisk::test {

/// Feeds any bytes to one parser. A refusal for the user is fine; a broken promise throws std::logic_error.
using FuzzTarget = void (*)(std::string_view);

const std::map<std::string, FuzzTarget> &fuzzTargets();

} // namespace airportrisk::test
