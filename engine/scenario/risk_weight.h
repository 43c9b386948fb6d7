#pragma once

#include "engine/scenario/scenario.h"

#include <map>

namespace airportrisk {

/// Yearly sums over some of the traffic.
struct TrafficSums {
    double movements = 0;
    double accidents = 0;
    double tonnesMoved = 0; ///< the sum of the MTOW of all movements
    double riskWeight = 0;  ///< the total risk weight (TRG): the tonnes that are expected to crash (eq. 48)

    void add(const Scenario &scenario, const Traffic &row) { add(scenario.categoryOf(row), row); }
    void add(const Category &category, const Traffic &row);
    TrafficSums &operator+=(const TrafficSums &other);
};

/// How the total risk weight is defined: by chapter 7, or by the rules for Schiphol.
enum class RiskWeightMethod : std::uint8_t { Chapter7, Schiphol };

/// The sums that either method needs.
struct RiskWeightSums {
    std::map<std::string, TrafficSums> byGroup; ///< by Schiphol's groups of classes; chapter 7 has only one

    void add(const Category &category, const Traffic &row) { byGroup[category.group].add(category, row); }
    RiskWeightSums &operator+=(const RiskWeightSums &more);
    double movements() const;
    /// Returns the total risk weight in tonnes. Schiphol's is the mean accident probability times the summed MTOW, for
    /// each group.
    double riskWeight(RiskWeightMethod method) const;
};

/// The sums over one part of the traffic.
struct RiskWeightRow {
    const char *scope; ///< total, runway, phase or category
    std::string name;
    TrafficSums sums;
};

/// Lists the total first, and then each runway direction or helipad, phase and category that has traffic. By Schiphol's
/// method, a row's part is its tonnes times its group's mean probability over the whole airport.
std::vector<RiskWeightRow> riskWeightTable(const Scenario &scenario,
                                           RiskWeightMethod method = RiskWeightMethod::Chapter7);

/// The share by which sums that were added in another order may differ.
constexpr double limitTolerance = 1e-9;

/// Tells whether a value is within its limit. Equal counts as within.
inline bool isWithin(double value, double limit) {
    return value <= limit * (1 + limitTolerance);
}

} // namespace airportrisk
