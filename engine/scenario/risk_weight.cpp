#include "engine/scenario/risk_weight.h"

namespace airportrisk {
namespace {

double meanProbability(const TrafficSums &sums) {
    return sums.movements > 0 ? sums.accidents / sums.movements : 0;
}

} // namespace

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

RiskWeightSums &RiskWeightSums::operator+=(const RiskWeightSums &more) {
    for (const auto &[group, sums] : more.byGroup)
        byGroup[group] += sums;
    return *this;
}

double RiskWeightSums::movements() const {
    double all = 0;
    for (const auto &[group, sums] : byGroup)
        all += sums.movements;
    return all;
}

double RiskWeightSums::riskWeight(RiskWeightMethod method) const {
    double tonnes = 0;
    for (const auto &[group, sums] : byGroup)
        tonnes += method == RiskWeightMethod::Chapter7 ? sums.riskWeight : meanProbability(sums) * sums.tonnesMoved;
    return tonnes;
}

std::vector<RiskWeightRow> riskWeightTable(const Scenario &scenario, RiskWeightMethod method) {
    RiskWeightSums airport;
    for (const Traffic &row : scenario.traffic)
        airport.add(scenario.categoryOf(row), row);
    TrafficSums total;
    std::map<std::string, TrafficSums> byPlace;
    std::map<Phase, TrafficSums> byPhase;
    std::map<int, TrafficSums> byCategory;
    for (const Traffic &row : scenario.traffic) {
        TrafficSums own;
        own.add(scenario, row);
        if (method == RiskWeightMethod::Schiphol)
            own.riskWeight = own.tonnesMoved * meanProbability(airport.byGroup.at(scenario.categoryOf(row).group));
        total += own;
        byPlace[scenario.places[row.place].name] += own;
        byPhase[row.phase] += own;
        byCategory[row.category] += own;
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
