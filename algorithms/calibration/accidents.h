#pragma once

#include "algorithms/tables/table.h"
#include "engine/geometry/point.h"
#include "engine/model/parameter_set.h"

#include <map>

namespace airportrisk {

/// The places of the accidents of one type, and the numbers of rows that were dropped.
struct AccidentLocations {
    std::vector<Point> places; ///< in metres: x away from the runway, and y beside its axis
    int incomplete = 0;        ///< without x or y
    int notPastRunway = 0;     ///< with x of 0 or less, where a Weibull has no value
};

/// Reads the places by type of accident, and reports the rows that are dropped.
std::map<Accident, AccidentLocations> readAccidentLocations(const Table &table, Findings &findings);

/// The data of a set of accidents, as far as the fits need them.
struct Consequences {
    std::vector<Point> areas; ///< m² against tonnes
    std::vector<Point> tolls; ///< deaths against people present
    double deaths = 0;
    double present = 0;
    double deathsWhereInjuriesAreKnown = 0;
    double injured = 0;
    int withInjuries = 0; ///< accidents whose number of injured is given
};

/// The accidents of a table, both with and without those that are marked as outliers.
struct AccidentConsequences {
    Consequences withoutOutliers;
    Consequences all;
    std::vector<Point> outlyingAreas;
    bool hasOutliers = false;
};

/// Reads the accidents, and reports the rows that lack what one of the fits needs.
AccidentConsequences readAccidentConsequences(Table table, Findings &findings);

} // namespace airportrisk
