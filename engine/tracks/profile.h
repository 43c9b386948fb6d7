#pragma once

#include "engine/tracks/passes.h"

namespace airportrisk {

/// What the heights along a pass show, read as a take-off or as a landing. None of it needs the height of the ground.
struct Profile {
    bool isLevel = false;  ///< heights are known, and it does not climb away or descend
    bool isSloped = false; ///< heights are known, and it does climb away or descend
    double ground = std::numeric_limits<double>::quiet_NaN(); ///< the height at which this flight has the runway
    double doubt = 0;      ///< how much lower that may be, if it follows from a height in the climb
    double overGround = 0; ///< how far the last height of a landing lies over a descent to that ground
};

/// Reads the heights along a pass as those of a take-off or of a landing.
Profile profileOf(const Flight &flight, const Pass &pass, const Scenario &scenario, Phase phase);

/// Returns the descent per metre on final approach, in the tracks' own unit of height. It is the median over the
/// approaches, or NaN if there are none.
double glideSlopeOf(const std::vector<const Track *> &tracks, const Scenario &scenario);

} // namespace airportrisk
