#pragma once

#include "engine/common/progress.h"

#include <vector>

namespace airportrisk {

/// Adds to `deaths[n]` the frequency of exactly n deaths, given in `exposures[N]` the frequency of N people exposed.
void addDeaths(const std::vector<double> &exposures, double lethality, std::vector<double> &deaths,
               const Progress &progress = {});

/// Returns the chance of at least `least` deaths for N = 0, 1, ... exposed people. The list ends at `mostExposed`, or
/// where it reaches 1. `least` is 1 or more.
std::vector<double> chancesOfAtLeast(int least, double lethality, int mostExposed);

} // namespace airportrisk
