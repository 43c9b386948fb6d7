#pragma once

#include "engine/calibration/distribution_fits.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// How the tracks at one station scatter about their own mean.
struct Scatter {
    double freedom = 0; ///< the tracks, less one per route
    double squares = 0; ///< the sum of their squared distances from the mean, in m²
    double leftOut = 0; ///< tracks too far from the rest to count

    double sigma() const { return std::sqrt(squares / freedom); }
};

/// How far tracks lie to the left of a route, at stations along it.
class Offsets {
public:
    Offsets() = default;
    /// Measures the movements against a route, leaving out offsets that lie far from the rest.
    Offsets(const Path &route, const std::vector<Movement *> &movements);

    /// Pools the scatter of another route with this one's, station by station.
    void add(const Offsets &other);

    const std::vector<Scatter> &stations() const { return mStations; }

private:
    std::vector<Scatter> mStations;
};

/// Returns the route moved sideways onto the mean of the movements.
Line recentred(const Path &route, const std::vector<Movement *> &movements);

} // namespace airportrisk
