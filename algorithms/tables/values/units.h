#pragma once

#include "algorithms/tables/values/quantity.h"

#include <QString>

#include <optional>

#include <string_view>

namespace airportrisk {

/// The factor to the engine's unit, for a unit written as a header key.
std::optional<double> factorOfUnit(const QString &key, Quantity quantity);

struct Measure {
    std::string_view number;
    std::optional<double> unit; ///< the factor to the engine's unit, if the cell names one
};

/// Splits a cell such as 22800 kg, 65% or 40°. One with a unit that is not known stays whole.
Measure measureIn(std::string_view cell, Quantity quantity);

} // namespace airportrisk
