#pragma once

#include "engine/tracks/track.h"
#include "tests/support/scenarios.h"

namespace airportrisk::test {

struct TrackNoise {
    double sigma0 = 10;
    double sigma1 = 0.05;
    double strayShare = 0; ///< of the points
    double gapShare = 0;   ///< of the tracks
};

/// A point every 4 s at 60 m/s, along the runway and a route that leads outward from its anchor. The whole track lies
/// the same random number of sigmas beside the route. A landing is flown the other way.
Track trackAlong(const Path &route, Phase phase, const TrackNoise &noise, Dice &dice);

/// How often a radar sees an aircraft.
struct Sampling {
    double shortest; ///< of the pauses, in seconds
    double longest;
    int burst = 1;    ///< the points in a row between two pauses
    double noise = 0; ///< of the positions, in metres
};

/// The points of a track that such a radar would have, from a random moment on.
Track thinned(const Track &track, const Sampling &sampling, Dice &dice);

} // namespace airportrisk::test
