#pragma once

#include <array>
#include <cstdint>

namespace airportrisk {

/// The parameter sets that are compiled in. Users know them by number, in MODEL and in a parameter file's `based_on`,
/// so the order never changes.
enum class BuiltInSet : std::uint8_t { Regulation2015, Nlr2025, Schiphol2014, Regulation2012 };

inline constexpr std::array builtInSets{BuiltInSet::Regulation2015, BuiltInSet::Nlr2025, BuiltInSet::Schiphol2014,
                                        BuiltInSet::Regulation2012};

/// The number by which users choose the set.
constexpr int numberOf(BuiltInSet set) {
    return static_cast<int>(set);
}

} // namespace airportrisk
