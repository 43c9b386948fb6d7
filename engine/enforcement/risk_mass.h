#pragma once

#include "engine/scenario/risk_weight.h"

#include <map>

// Chapters 3 and 4 of AVIV, "Algoritme bronhandhaving externe veiligheidseffecten Schiphol" (1999).
namespace airportrisk {

struct RiskMass {
    TrafficSums sums;
    double meanTonnes = 0; ///< g: always the whole airport's

    double accidentProbability() const { return sums.accidents / sums.movements; } ///< o; NaN without movements
    double tonnes() const { return sums.accidents * meanTonnes; }                  ///< n o g
};

double meanTonnesOf(const TrafficSums &airport);

struct RunwayLimit {
    double movements = infinity;
    double riskMass = infinity;
};

struct RiskMassRow {
    enum Scope : std::uint8_t { Airport, Runway, Direction };

    Scope scope = Airport;
    std::string name;
    RiskMass reference;
    RiskMass actual;
    RunwayLimit limit;
    bool isHeldToReference = true; ///< false for a direction that is only listed for its own limit

    bool isWithinLimits() const;
    bool isWithinRiskWeight() const { return isWithin(actual.sums.riskWeight, reference.sums.riskWeight); }
};

/// The airport, then every runway and helipad of either scenario; and each direction, if `byDirection` or it has a
/// limit. `limits` are by the name of a runway, direction or helipad. Throws Error for one that is in neither scenario.
std::vector<RiskMassRow> compareRiskMass(const Scenario &reference, const Scenario &actual,
                                         const std::map<std::string, RunwayLimit> &limits, bool byDirection);

/// The a of chapter 4, in m² per tonne. Throws Error if the set's heavy categories have no single value.
double heavyAreaPerTonne(const ParameterSet &set);

/// Traffic by day number.
using DailyTraffic = std::map<std::int64_t, TrafficSums>;

struct Crossing {
    std::int64_t day;
    bool isProjected;
};

/// The same for each place, by its index in the actual scenario.
using DailyTrafficByPlace = std::map<std::int64_t, std::map<int, TrafficSums>>;
DailyTraffic overAllPlaces(const DailyTrafficByPlace &days);

/// The first day on which the TRG of all traffic so far is over the limit; or else when it would be, at the mean pace
/// from the first day to the last. Nothing if that is never, or more than a century away.
std::optional<Crossing> dayOverRiskWeight(const DailyTraffic &days, double limit);

/// The same for the verdict of all the rows. A risk mass can fall again, as the mean weight does, so this is the day
/// from which some row stays over a limit.
std::optional<Crossing> dayOverLimits(const DailyTrafficByPlace &days, const std::vector<Place> &places,
                                      std::vector<RiskMassRow> rows);

double riskMassOf(const TrafficSums &airport);
inline double riskWeightOf(const TrafficSums &airport) {
    return airport.riskWeight;
}

} // namespace airportrisk
