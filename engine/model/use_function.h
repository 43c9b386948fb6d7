#pragma once

#include <bitset>
#include <cstdint>

namespace airportrisk {

/// The use functions (gebruiksdoelen) of the BAG, the Dutch register of buildings.
enum class UseFunction : std::uint8_t {
    Dwelling,
    Office,
    Education,
    Shop,
    Industry,
    HealthCare,
    Lodging,
    Assembly,
    Prison,
    Sport,
    Other
};

/// Returns the place of a use function in `UseFunctions`.
constexpr std::size_t bitOf(UseFunction function) {
    return static_cast<std::size_t>(function);
}

/// A set of use functions.
using UseFunctions = std::bitset<bitOf(UseFunction::Other) + 1>;

} // namespace airportrisk
