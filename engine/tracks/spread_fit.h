#pragma once

#include "engine/tracks/spread.h"

namespace airportrisk {

/// Sigma of eq. 7, as sigma0 + sigma1 s.
struct SpreadFit : LinearScale {
    double upTo = 0;    ///< the s to which it was fitted
    double misfit = 0;  ///< between measured and fitted sigma over the smaller, in the worst half kilometre
    double leftOut = 0; ///< the share of the tracks outside the bundle, in the worst half kilometre
    bool holds = false;
};

/// In metres. Little of the risk lies farther out, and too much of it lies beyond the shortest.
constexpr double longestFit = 10000;
constexpr double shortestFit = 5000;

/// By maximum likelihood, over the longest stretch from the runway in which the line holds; if there is none, over the
/// shortest. Nothing without offsets.
std::optional<SpreadFit> fitSpread(const std::vector<Scatter> &stations);

} // namespace airportrisk
