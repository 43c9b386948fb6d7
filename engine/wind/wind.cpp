#include "engine/wind/wind.h"

#include <cmath>

namespace airportrisk {

std::vector<double> windRose(const std::vector<Wind> &winds, int sectors, double leastKnots) {
    double allHours = 0;
    for (const Wind &wind : winds)
        allHours += wind.hours;
    std::vector<double> percents(static_cast<std::size_t>(sectors));
    for (const Wind &wind : winds) {
        if (!wind.from || wind.knots < leastKnots)
            continue;
        const auto sector = static_cast<std::size_t>(std::lround(*wind.from * sectors / 360) % sectors);
        percents[sector] += 100 * wind.hours / allHours;
    }
    return percents;
}

} // namespace airportrisk
