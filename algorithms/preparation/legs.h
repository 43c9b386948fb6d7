#pragma once

#include "algorithms/scenario/draft.h"
#include "engine/geometry/legs.h"

namespace airportrisk {

struct RouteLegs {
    QString name;
    int place = 0;
    Phase phase = Phase::Takeoff;
    std::vector<Leg> legs; ///< by their `leg` numbers, or else as the rows come
};

/// The runways have been read.
std::vector<RouteLegs> readLegs(const Table &table, Draft &draft, Findings &findings);

} // namespace airportrisk
