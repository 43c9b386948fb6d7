#include "engine/enforcement/area_formulas.h"

#include <boost/math/statistics/linear_regression.hpp>

#include <numeric>

namespace airportrisk {

double massRatio(const PerScenario &actual, const PerScenario &reference, const PerScenario &weights) {
    const double now = std::inner_product(actual.begin(), actual.end(), weights.begin(), 0.0);
    const double before = std::inner_product(reference.begin(), reference.end(), weights.begin(), 0.0);
    return now == before ? 1 : now / before;
}

double areaExponent(const Line &curve, double level) {
    constexpr double mostDoublings = 1.001; // a factor 2, with room for rounding
    std::vector<double> logLevels;
    std::vector<double> logAreas;
    for (const Point point : curve) {
        if (point.y > 0 && std::abs(std::log2(point.x / level)) < mostDoublings) {
            logLevels.push_back(std::log(point.x));
            logAreas.push_back(std::log(point.y));
        }
    }
    if (logLevels.size() < 2)
        return 1;
    return -boost::math::statistics::simple_ordinary_least_squares(logLevels, logAreas).second;
}

double powerLawArea(double referenceArea, double ratio, double exponent) {
    return referenceArea > 0 ? referenceArea * std::pow(ratio, exponent) : 0;
}

double responseSurfaceArea(double referenceArea, const PerScenario &actual, const PerScenario &reference,
                           const AreaResponse &response) {
    double area = referenceArea;
    for (std::size_t scenario = 0; scenario < actual.size(); ++scenario) {
        if (reference[scenario] <= 0)
            continue;
        const double change = actual[scenario] / reference[scenario] - 1;
        area += std::abs(change) / response.variation *
                (change > 0 ? response.raised[scenario] : response.lowered[scenario]);
    }
    return std::max(area, 0.0);
}

} // namespace airportrisk
