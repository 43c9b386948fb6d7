#pragma once

#include "engine/scenario/scenario.h"

namespace airportrisk {

/// Yearly sums over some of the traffic.
struct TrafficSums {
    double movements = 0;
    double accidents = 0;
    double tonnesMoved = 0;
    double riskWeight = 0; ///< eq. 48, in tonnes

    void add(const Scenario &scenario, const Traffic &row) { add(scenario.categoryOf(row), row); }
    void add(const Category &category, const Traffic &row);
    TrafficSums &operator+=(const TrafficSums &other);
};

enum class RiskWeightMethod : std::uint8_t { Chapter7, Schiphol };

/// The sums that either method needs.
struct RiskWeightSums {
    TrafficSums light;
    TrafficSums others;

    void add(const Category &category, const Traffic &row) {
        (category.kind == AircraftKind::Light ? light : others).add(category, row);
    }
    RiskWeightSums &operator+=(const RiskWeightSums &more);
    double movements() const { return light.movements + others.movements; }
    /// Schiphol's is the mean accident probability times the summed MTOW, for light aeroplanes and for the others.
    double riskWeight(RiskWeightMethod method) const;
};

struct RiskWeightRow {
    const char *scope; ///< total, runway, phase or category
    std::string name;
    TrafficSums sums;
};

/// The total first, then each runway direction or helipad, phase and category that has traffic. By Schiphol's method, a
/// row's part is its tonnes times the whole airport's mean probabilities.
std::vector<RiskWeightRow> riskWeightTable(const Scenario &scenario,
                                           RiskWeightMethod method = RiskWeightMethod::Chapter7);

/// Equal counts as within, to the 1e-9 that sums in another order may differ by.
inline bool isWithin(double value, double limit) {
    return value <= limit * (1 + 1e-9);
}

} // namespace airportrisk
