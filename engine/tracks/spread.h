#pragma once

#include "engine/calibration/distribution_fits.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// Of the tracks at one station, about their own mean.
struct Scatter {
    double freedom = 0; ///< the tracks, less one per route
    double squares = 0;
    double leftOut = 0; ///< tracks too far from the rest to count

    double sigma() const { return std::sqrt(squares / freedom); }
};

/// How far tracks lie to the left of a route, at stations along it.
class Offsets {
public:
    Offsets() = default;
    Offsets(const Path &route, const std::vector<Movement *> &movements);

    void add(const Offsets &other);

    /// The route moved sideways onto the tracks' mean.
    Line recentred(const Path &route) const;
    const std::vector<Scatter> &stations() const { return mStations; }

private:
    std::vector<Scatter> mStations;
    Line mCentre; ///< y is to the left of the route
};

} // namespace airportrisk
