#include "engine/enforcement/growth.h"

#include "engine/scenario/risk_weight.h"

namespace airportrisk {
namespace {

/// The search ends when a factor that fits and one that does not are this ratio apart.
constexpr double finalGrowthRatio = 1.0005;
/// The factor stays this share under the one that was seen to fit, since a full run at that factor rounds differently.
constexpr double growthMargin = 0.0002;
/// No step is longer than this ratio, because a higher factor needs a larger area.
constexpr double longestGrowthStep = 2;
/// A factor under this one counts as 0.
constexpr double leastGrowth = 1e-6;

/// The highest factor that was seen to fit, and the lowest that was seen not to.
struct GrowthBracket {
    double fitting = 0;
    double failing = infinity;

    /// Tries a factor unless its outcome follows from the earlier ones, and returns whether it fits.
    bool tryOut(const std::function<bool(double)> &fits, double factor) {
        if (factor > fitting && factor < failing) {
            if (fits(factor))
                fitting = factor;
            else
                failing = factor;
        }
        return factor <= fitting;
    }
};

} // namespace

GrowingTraffic GrowingTraffic::allOf(const Scenario &scenario) {
    GrowingTraffic all{scenario, {}};
    all.groupMovements.reserve(scenario.traffic.size());
    for (const Traffic &row : scenario.traffic)
        all.groupMovements.push_back(row.movements);
    return all;
}

Scenario GrowingTraffic::scaled(double onRest, double onGroup) const {
    Scenario result = scenario;
    result.meteo = {0, {}};
    result.weather = {};
    result.traffic.clear();
    for (std::size_t index = 0; index < scenario.traffic.size(); ++index) {
        Traffic row = scenario.traffic[index];
        row.movements = onRest * std::max(0.0, row.movements - groupMovements[index]) + onGroup * groupMovements[index];
        row.yearPattern = -1;
        if (row.movements > 0)
            result.traffic.push_back(row);
    }
    return result;
}

double riskWeightOf(const Scenario &scenario) {
    TrafficSums sums;
    for (const Traffic &row : scenario.traffic)
        sums.add(scenario, row);
    return sums.riskWeight;
}

Room roomUnderRiskWeight(const GrowingTraffic &traffic, double limit) {
    const double rest = riskWeightOf(traffic.scaled(1, 0));
    const double group = riskWeightOf(traffic.scaled(0, 1));
    if (!isWithin(rest, limit))
        return Room::none();
    if (group == 0)
        return {};
    const double least = isWithin(rest + group, limit) ? 1 : 0;
    const double factor = std::max(least, (limit - rest) / group);
    return {factor, factor * finalGrowthRatio};
}

Room searchRoom(const std::function<bool(double)> &fits, std::optional<double> guess) {
    GrowthBracket bracket;
    double factor = std::clamp(guess.value_or(1), leastGrowth, mostGrowth);
    double step = guess ? finalGrowthRatio : longestGrowthStep;
    const bool goesUp = bracket.tryOut(fits, factor);
    if (!goesUp && !fits(0))
        return Room::none();
    do {
        if (goesUp && factor == mostGrowth)
            return {};
        if (!goesUp && factor == leastGrowth)
            return {0, leastGrowth};
        factor = std::clamp(goesUp ? factor * step : factor / step, leastGrowth, mostGrowth);
        step = std::min(std::pow(step, 4), longestGrowthStep);
    } while (bracket.tryOut(fits, factor) == goesUp);

    // The traffic as it is must come out on the right side of 1, however near that is.
    bracket.tryOut(fits, 1);
    while (bracket.failing > bracket.fitting * finalGrowthRatio * (1 + limitTolerance))
        bracket.tryOut(fits, std::sqrt(bracket.fitting * bracket.failing));
    const double least = bracket.fitting >= 1 ? 1 : 0;
    return {std::max(least, bracket.fitting * (1 - growthMargin)), bracket.failing};
}

} // namespace airportrisk
