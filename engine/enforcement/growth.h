#pragma once

#include "engine/scenario/scenario.h"

#include <functional>

// Room for growth is the largest factor on a group of the traffic that still fits a limit.
namespace airportrisk {

/// No search goes past this factor. The risk that a calculation may skip is still negligible when it is multiplied so.
constexpr double mostGrowth = 1000;

/// A year of traffic, of which a group grows and the rest stays as it is.
struct GrowingTraffic {
    Scenario scenario;
    std::vector<double> groupMovements; ///< for each entry of the scenario's traffic, those that are in the group

    /// Returns the traffic with all of it in the group.
    static GrowingTraffic allOf(const Scenario &scenario);
    /// Returns the scenario with a factor on the rest and one on the group. It has no meteo surcharge.
    Scenario scaled(double onRest, double onGroup) const;
};

/// How far the group may grow under one limit.
struct Room {
    double factor = infinity;  ///< the largest that fits; infinite if none was found that does not
    double tooMuch = infinity; ///< a factor just above it that does not fit
    bool restFits = true;      ///< if not, no factor fits, and both of the above are 0

    /// Returns the room that is left if the rest alone is over the limit.
    static Room none() { return {0, 0, false}; }
    bool isBounded() const { return std::isfinite(factor); }
};

/// Returns the total risk weight by chapter 7, in tonnes.
double riskWeightOf(const Scenario &scenario);

/// Returns the room under a limit on the total risk weight, which needs no search.
Room roomUnderRiskWeight(const GrowingTraffic &traffic, double limit);

/// Searches up to `mostGrowth` for the largest factor that `fits`, to within 0.1 %. All that is less than a factor that
/// fits must fit too. A good `guess` shortens the search, and a bad one does no harm. The factor is at least 1 if 1
/// fits.
Room searchRoom(const std::function<bool(double)> &fits, std::optional<double> guess = {});

} // namespace airportrisk
