#include "engine/scenario/risk_weight.h"

#include <map>

namespace airportrisk {

void TrafficSums::add(const Category &category, const Traffic &row) {
    const double expected = row.movements * category.rateIn(row.phase);
    *this += {row.movements, expected, row.movements * row.mtowKg / 1000, expected * row.mtowKg / 1000};
}

TrafficSums &TrafficSums::operator+=(const TrafficSums &other) {
    movements += other.movements;
    accidents += other.accidents;
    tonnesMoved += other.tonnesMoved;
    riskWeight += other.riskWeight;
    return *this;
}

std::vector<RiskWeightRow> riskWeightTable(const Scenario &scenario) {
    TrafficSums total;
    std::map<std::string, TrafficSums> byPlace;
    std::map<Phase, TrafficSums> byPhase;
    std::map<int, TrafficSums> byCategory;
    for (const Traffic &row : scenario.traffic) {
        total.add(scenario, row);
        byPlace[scenario.places[row.place].name].add(scenario, row);
        byPhase[row.phase].add(scenario, row);
        byCategory[row.category].add(scenario, row);
    }
    std::vector<RiskWeightRow> table{{"total", "total", total}};
    for (const auto &[place, sums] : byPlace)
        table.push_back({"runway", place, sums});
    for (const auto &[phase, sums] : byPhase)
        table.push_back({"phase", nameOf(phase), sums});
    for (const auto &[category, sums] : byCategory)
        table.push_back({"category", scenario.parameters.categories[category].name, sums});
    return table;
}

} // namespace airportrisk
