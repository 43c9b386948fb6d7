#pragma once

#include "engine/model/parameter_set.h"

#include <optional>

namespace airportrisk {

/// What a run calculates, which decides the values of a parameter set that it needs.
enum class Calculation : std::uint8_t {
    Risk,              ///< risks on the ground, from rates, locations and consequences
    RiskWeight,        ///< sums of rates times weights
    RiskWeightAndArea, ///< the same, and the heavy aeroplanes' consequence area per tonne
    SchipholRiskWeight
};

/// Lists the keys of the values that the user's file changes, but that the calculation cannot use whatever the traffic.
/// `atFiveAirports` is the airport's class, if the run has only one. The set must not have had `addSchipholClasses`.
std::vector<std::string> unusedValues(const ParameterSet &set, Calculation calculation,
                                      std::optional<bool> atFiveAirports);

} // namespace airportrisk
