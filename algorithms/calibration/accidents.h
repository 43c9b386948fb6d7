#pragma once

#include "algorithms/tables/table.h"
#include "engine/geometry/point.h"
#include "engine/model/parameter_set.h"

#include <map>

namespace airportrisk {

struct AccidentLocations {
    std::vector<Point> places;
    int incomplete = 0;
    int notPastRunway = 0; ///< with x of 0 or less, where a Weibull has no value
};

/// Reports the rows that are dropped.
std::map<Accident, AccidentLocations> readAccidentLocations(const Table &table, Findings &findings);

/// Sums over some of the accidents.
struct Consequences {
    std::vector<Point> areas; ///< m² against tonnes
    std::vector<Point> tolls; ///< deaths against people present
    double deaths = 0;
    double present = 0;
    double deathsWhereInjuriesAreKnown = 0;
    double injured = 0;
    int withInjuries = 0;
};

struct AccidentConsequences {
    Consequences withoutOutliers;
    Consequences all;
    std::vector<Point> outlyingAreas;
    bool hasOutliers = false;
};

/// Reports the rows that cannot be used.
AccidentConsequences readAccidentConsequences(Table table, Findings &findings);

} // namespace airportrisk
