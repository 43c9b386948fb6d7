#pragma once

#include "engine/tracks/spread.h"

namespace airportrisk {

/// The sigma of eq. 7 as the line sigma0 + sigma1 s, and how well that describes the tracks.
struct SpreadFit : LinearScale {
    double upTo = 0;    ///< the s to which it was fitted
    double misfit = 0;  ///< between measured and fitted sigma over the smaller, in the worst half kilometre
    double leftOut = 0; ///< the share of the tracks outside the bundle, in the worst half kilometre
    bool holds = false; ///< whether both are small enough, and the tracks long enough, to use the line
};

/// The longest and the shortest stretch that a spread is fitted over, in metres. Little of the risk lies beyond the
/// first, and too much of it beyond the second to stop any sooner.
constexpr double longestFit = 10000;
constexpr double shortestFit = 5000;

/// Fits the line by maximum likelihood, over the longest stretch from the runway in which it holds, or else over the
/// shortest. It gives nothing if too few stations have offsets.
std::optional<SpreadFit> fitSpread(const std::vector<Scatter> &stations);

} // namespace airportrisk
