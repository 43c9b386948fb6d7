#pragma once

#include "engine/societal/population.h"

namespace airportrisk {

/// An FN curve ends where it falls below this, far under its absolute tolerance of 1e-15.
constexpr double lowestFrequency = 1e-20;

/// The risk to groups of people, as an FN curve: the yearly frequency F of accidents with N or more deaths.
struct SocietalRisk {
    /// By day and by night, the yearly frequency of n or more deaths at index n - 1. Both have the same length, at
    /// least 1.
    std::array<std::vector<double>, 2> frequencies;
    double expectedDeaths = 0; ///< per year
    Grid origins; ///< the yearly frequency, per cell, of accidents there with at least the given number of deaths

    /// Returns F(n) for day and night together. `n` is 1 or more.
    double frequency(std::size_t n) const {
        return n <= frequencies[0].size() ? frequencies[0][n - 1] + frequencies[1][n - 1] : 0;
    }
};

/// Calculates the FN curve by part 2 of the RIVM note. Traffic without a period counts as day. `origins` is only made
/// if `leastDeaths` is given.
SocietalRisk societalRisk(const RiskModel &model, const Population &population, std::optional<int> leastDeaths = {},
                          const Progress &progress = {});

} // namespace airportrisk
