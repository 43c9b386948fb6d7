#pragma once

#include <cstdint>
#include <limits>

namespace airportrisk {

/// What a column measures, which decides the units that its header may name. The first unit of each is the engine's.
enum class Quantity : std::uint8_t {
    Text,
    Number,
    Metres,
    SquareMetres,
    Kilograms,
    Tonnes,
    Degrees,
    Percent,
    PerYear,
    Knots
};

/// The values that a number may have, both ends included. The default allows any.
struct Range {
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
};

} // namespace airportrisk
