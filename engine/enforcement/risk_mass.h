#pragma once

#include "engine/scenario/risk_weight.h"

#include <map>

// Chapters 3 and 4 of AVIV, "Algoritme bronhandhaving externe veiligheidseffecten Schiphol" (1999).
namespace airportrisk {

/// The risk mass of some traffic: its movements n, times their accident probability o, times the mean weight g.
struct RiskMass {
    TrafficSums sums;
    double meanTonnes = 0; ///< g: always the whole airport's

    double accidentProbability() const { return sums.accidents / sums.movements; } ///< o; NaN without movements
    double tonnes() const { return sums.accidents * meanTonnes; }                  ///< n o g
};

/// Returns the mean MTOW per movement in tonnes, or 0 without movements.
double meanTonnesOf(const TrafficSums &airport);

/// The user's own limits for a runway, a direction or a helipad. Infinity is no limit.
struct RunwayLimit {
    double movements = infinity;
    double riskMass = infinity;
};

/// The actual traffic of the airport, or of a part of it, beside that of the reference.
struct RiskMassRow {
    enum Scope : std::uint8_t { Airport, Runway, Direction };

    Scope scope = Airport;
    std::string name;
    RiskMass reference;
    RiskMass actual;
    RunwayLimit limit;
    bool isHeldToReference = true; ///< false for a direction that is only listed for its own limit

    /// Tells whether the risk mass is within the reference's, if it is held to that, and the row meets its own limits.
    bool isWithinLimits() const;
    bool isWithinRiskWeight() const { return isWithin(actual.sums.riskWeight, reference.sums.riskWeight); }
};

/// Makes a row for the airport, then for every runway and helipad of either scenario, and for each direction if
/// `byDirection` or it has a limit. `limits` are by the name of a runway, direction or helipad. Throws Error for one
/// that is in neither scenario.
std::vector<RiskMassRow> compareRiskMass(const Scenario &reference, const Scenario &actual,
                                         const std::map<std::string, RunwayLimit> &limits, bool byDirection);

/// Returns the a of chapter 4, in m² per tonne. Throws Error if the set's heavy categories have no single value.
double heavyAreaPerTonne(const ParameterSet &set);

/// Traffic by day number.
using DailyTraffic = std::map<std::int64_t, TrafficSums>;

/// The day on which traffic goes over a limit.
struct Crossing {
    std::int64_t day;
    bool isProjected; ///< it is a forecast, past the last day of the traffic
};

/// Traffic by day number, and then by the index of its place in the actual scenario.
using DailyTrafficByPlace = std::map<std::int64_t, std::map<int, TrafficSums>>;
/// Sums the places of each day.
DailyTraffic overAllPlaces(const DailyTrafficByPlace &days);

/// Finds the first day on which the TRG of all traffic so far is over the limit, or else when it would be at the mean
/// pace from the first day to the last. It gives nothing if that is never, or more than a century away.
std::optional<Crossing> dayOverRiskWeight(const DailyTraffic &days, double limit);

/// Does the same for the verdict of all the rows, of which the first is the airport's. A risk mass can fall again, as
/// the mean weight does, so this is the day from which some row stays over a limit.
std::optional<Crossing> dayOverLimits(const DailyTrafficByPlace &days, const std::vector<Place> &places,
                                      std::vector<RiskMassRow> rows);

/// Returns the risk mass of a whole airport's traffic, in tonnes.
double riskMassOf(const TrafficSums &airport);
inline double riskWeightOf(const TrafficSums &airport) {
    return airport.riskWeight;
}

} // namespace airportrisk
