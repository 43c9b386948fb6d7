#pragma once

#include "engine/common/progress.h"

#include <vector>

namespace airportrisk {

/// Adds to `deaths[n]` the frequency of exactly n deaths, given in `exposures[N]` the frequency of N people exposed.
void addDeaths(const std::vector<double> &exposures, double lethality, std::vector<double> &deaths,
               const Progress &progress = {});

/// For N = 0, 1, ... exposed people, the chance of at least `least` deaths; it ends at `mostExposed` or where it
/// reaches 1.
std::vector<double> chancesOfAtLeast(int least, double lethality, int mostExposed);

} // namespace airportrisk
