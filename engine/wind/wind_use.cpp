#include "engine/wind/wind_use.h"

#include "engine/geometry/point.h"
#include "engine/scenario/scenario.h"

#include <numeric>

namespace airportrisk {

DirectionInUse directionInUse(const Wind &wind, const RunwayPreference &preference) {
    // A wind that is exactly at a limit, or exactly across the runway, must not be decided by rounding.
    constexpr double roundingInKnots = 1e-6;
    if (!wind.from)
        return {};
    DirectionInUse best{0, false};
    double mostHeadwind = -infinity;
    for (std::size_t index = 0; index < preference.bearings.size(); ++index) {
        const double angle = (*wind.from - preference.bearings[index]) * degree;
        const double headwind = wind.knots * std::cos(angle);
        const double crosswind = wind.knots * std::abs(std::sin(angle));
        if (-headwind <= preference.mostTailwind + roundingInKnots &&
            crosswind <= preference.mostCrosswind + roundingInKnots)
            return {index, true};
        if (headwind > mostHeadwind + roundingInKnots) {
            mostHeadwind = headwind;
            best.index = index;
        }
    }
    return best;
}

UseByWind useByWind(const std::vector<Wind> &winds, const RunwayPreference &preference) {
    std::map<int, std::vector<double>> hoursByYear;
    double allHours = 0;
    double hoursBeyondLimits = 0;
    for (const Wind &wind : winds) {
        const DirectionInUse direction = directionInUse(wind, preference);
        std::vector<double> &hours = hoursByYear[wind.year];
        hours.resize(preference.bearings.size());
        hours[direction.index] += wind.hours;
        allHours += wind.hours;
        hoursBeyondLimits += direction.isWithinLimits ? 0 : wind.hours;
    }
    UseByWind use{{}, 100 * hoursBeyondLimits / allHours};
    for (const auto &[year, hours] : hoursByYear) {
        const double hoursOfYear = std::accumulate(hours.begin(), hours.end(), 0.0);
        std::vector<double> &shares = use.sharesByYear[year];
        shares.reserve(hours.size());
        for (const double hoursOfDirection : hours)
            shares.push_back(100 * hoursOfDirection / hoursOfYear);
    }
    return use;
}

SurchargeSplit splitSurcharge(const UseByWind &use) {
    constexpr double roundingInPercent = 1e-9;
    const auto years = static_cast<double>(use.sharesByYear.size());
    SurchargeSplit split;
    for (const auto &[year, shares] : use.sharesByYear) {
        split.directions.resize(shares.size(), {0, 0, year, 0});
        for (std::size_t index = 0; index < shares.size(); ++index) {
            DirectionSurcharge &direction = split.directions[index];
            direction.meanShare += shares[index] / years;
            if (shares[index] > direction.highestShare) {
                direction.highestShare = shares[index];
                direction.yearOfHighest = year;
            }
        }
    }
    const auto excessOf = [](const DirectionSurcharge &one) { return std::max(0.0, one.highestShare - one.meanShare); };
    double allExcess = 0;
    for (const DirectionSurcharge &direction : split.directions)
        allExcess += excessOf(direction);
    split.yearsDiffer = allExcess > roundingInPercent;
    for (DirectionSurcharge &direction : split.directions) {
        const double part = split.yearsDiffer ? excessOf(direction) / allExcess : direction.meanShare / 100;
        direction.surcharge = part * MeteoSurcharge().percent;
    }
    return split;
}

} // namespace airportrisk
