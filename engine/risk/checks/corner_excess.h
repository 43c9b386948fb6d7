#pragma once

#include "engine/common/message.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// The risk that the corners of one route add. The wedge outside a corner takes the density at the corner's s (3.4.3),
/// on top of what the segments hold. Densities have no bound near s = 0, so there a kink of a metre can add a third.
struct CornerExcess {
    int route = 0;
    double share = 0;      ///< of the risk of the route's traffic, summed over the plane
    Point worst;           ///< the corner that adds most
    double worstAlong = 0; ///< the s of that corner, in metres
};

/// Estimates the excess of each route that is flown by aeroplanes and has a corner.
std::vector<CornerExcess> cornerExcesses(const Scenario &scenario);

/// Returns a warning for each route whose corners add over 2 % to the risk of its traffic.
std::vector<Message> cornerWarnings(const Scenario &scenario);

} // namespace airportrisk
