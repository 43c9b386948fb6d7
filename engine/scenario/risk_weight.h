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

struct RiskWeightRow {
    const char *scope; ///< total, runway, phase or category
    std::string name;
    TrafficSums sums;
};

/// The total first, then each runway direction or helipad, phase and category that has traffic.
std::vector<RiskWeightRow> riskWeightTable(const Scenario &scenario);

/// Equal counts as within, to the 1e-9 that sums in another order may differ by.
inline bool isWithin(double value, double limit) {
    return value <= limit * (1 + 1e-9);
}

} // namespace airportrisk
