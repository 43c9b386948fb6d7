#pragma once

#include "algorithms/tables/values/quantity.h"

#include <QString>

#include <optional>

#include <string_view>

namespace airportrisk {

/// Returns the factor to the engine's unit, for a unit written as a header key. Nothing if the quantity has no such
/// unit.
std::optional<double> factorOfUnit(const QString &key, Quantity quantity);

/// A cell split into its number and its unit.
struct Measure {
    std::string_view number;
    std::optional<double> unit; ///< the factor to the engine's unit, if the cell names one
};

/// Splits a cell such as 22800 kg, 65% or 40°. One with a unit that is not known stays whole.
Measure measureIn(std::string_view cell, Quantity quantity);

} // namespace airportrisk
