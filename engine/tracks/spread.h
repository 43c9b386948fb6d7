#pragma once

#include "engine/calibration/distribution_fits.h"
#include "engine/tracks/movements.h"

namespace airportrisk {

/// How far tracks lie to the left of a route, at stations along it.
class Offsets {
public:
    Offsets() = default;
    Offsets(const Path &route, const std::vector<Movement *> &movements);

    void add(const Offsets &other);

    /// The route moved sideways onto the tracks' mean.
    Line recentred(const Path &route) const;
    /// The root mean square (y) against the distance (x).
    Line profile() const;
    /// Sigma of eq. 7, as sigma0 + sigma1 s, by maximum likelihood. Nothing without offsets.
    std::optional<LinearScale> fit() const;

private:
    struct Moments {
        double count = 0;
        double sum = 0;
        double squares = 0;
    };

    std::vector<Moments> mStations;
};

} // namespace airportrisk
