#pragma once

#include "engine/wind/wind.h"

#include <map>

namespace airportrisk {

/// How the direction in use follows from the wind. One direction is in use at a time.
struct RunwayPreference {
    std::vector<double> bearings; ///< of the directions, from true north, the most preferred first; never empty
    double mostTailwind = 5;      ///< in knots
    double mostCrosswind = 15;    ///< in knots
};

/// The direction that one wind puts in use.
struct DirectionInUse {
    std::size_t index = 0; ///< in the order of preference
    bool isWithinLimits = true;
};

/// Returns the first direction whose tailwind and crosswind are within the limits, or else the one with the most
/// headwind. A calm or variable wind gives the first direction.
DirectionInUse directionInUse(const Wind &wind, const RunwayPreference &preference);

/// The runway use that some years of wind give. All figures are in percent of the hours.
struct UseByWind {
    std::map<int, std::vector<double>> sharesByYear; ///< each in the order of preference
    double beyondLimits = 0;                         ///< the hours in which no direction is within the limits
};

/// Counts the hours of each direction in each year. There must be at least one wind.
UseByWind useByWind(const std::vector<Wind> &winds, const RunwayPreference &preference);

/// How the share of one direction varies over the years, and the surcharge that allows for it. All are in percent.
struct DirectionSurcharge {
    double meanShare = 0; ///< the plain mean of the years
    double highestShare = 0;
    int yearOfHighest = 0; ///< the first, if several are equal
    double surcharge = 0;
};

/// The meteo surcharge of each direction (2.7).
struct SurchargeSplit {
    std::vector<DirectionSurcharge> directions; ///< in the order of preference
    bool yearsDiffer = false;
};

/// Splits the regulation's surcharge in proportion to how far each direction's highest share exceeds its mean. If the
/// years do not differ, it is split in proportion to the shares themselves, which scales all traffic alike.
SurchargeSplit splitSurcharge(const UseByWind &use);

} // namespace airportrisk
