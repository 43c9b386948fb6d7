#include "engine/calibration/distribution_fits.h"

#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/statistics/bivariate_statistics.hpp>
#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace airportrisk {
namespace {

/// The ranges that a parameter file allows for a shape, and for the slope of a scale.
constexpr double leastShape = 0.1;
constexpr double mostShape = 10;
constexpr double steepestScale = 10;

/// Finds where a function is highest. Brent's method searches between the neighbours of the best of a coarse scan, in
/// case there are several peaks.
template <typename Function>
double argumentOfMaximum(const Function &function, double least, double most) {
    constexpr int steps = 12;
    constexpr int bits = 26; // half those of a double, which is all that a flat maximum can give
    const double step = (most - least) / steps;
    std::pair<double, double> best{function(least), least};
    for (int index = 1; index <= steps; ++index)
        best = std::max(best, std::pair(function(least + index * step), least + index * step));
    const auto [argument, negated] = boost::math::tools::brent_find_minima(
        [&function](double at) { return -function(at); }, std::max(least, best.second - step),
        std::min(most, best.second + step), bits);
    return -negated > best.first ? argument : best.second;
}

/// Finds the shape with the highest likelihood. It gives nothing if that still rises at the edge of the range.
template <typename Function>
std::optional<double> bestShape(const Function &logLikelihood) {
    const double shape = std::exp(argumentOfMaximum([&](double logShape) { return logLikelihood(std::exp(logShape)); },
                                                    std::log(leastShape), std::log(mostShape)));
    constexpr double limitMargin = 1.001; // a shape within this factor of a limit has run into it
    if (shape > limitMargin * leastShape && shape < mostShape / limitMargin)
        return shape;
    return {};
}

} // namespace

double WeibullFit::cdf(double x) const {
    return -std::expm1(-std::pow(x / eta, beta));
}

std::optional<WeibullFit> fitWeibull(const Sample &values) {
    const auto count = static_cast<double>(values.size());
    double sumOfLogs = 0;
    for (const double value : values)
        sumOfLogs += std::log(value);
    // For a given beta, the best eta has a closed form.
    const auto withShape = [&](double beta) {
        double meanPower = 0;
        for (const double value : values)
            meanPower += std::pow(value, beta) / count;
        return WeibullFit{beta, std::pow(meanPower, 1 / beta),
                          count * (std::log(beta / meanPower) - 1) + (beta - 1) * sumOfLogs};
    };
    const std::optional<double> beta = bestShape([&](double shape) { return withShape(shape).logLikelihood; });
    return beta ? std::optional(withShape(*beta)) : std::nullopt;
}

LinearScale fitLinearScale(const Sample &x, const Sample &y, const Sample &counts, double exponent) {
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    const double meanX = std::inner_product(x.begin(), x.end(), counts.begin(), 0.0) / total;
    // The scale is a factor, which has a closed form, times a blend of a constant and x.
    const auto withConstantShare = [&](double share) {
        double meanPower = 0;
        double sumOfLogs = 0;
        for (std::size_t index = 0; index < x.size(); ++index) {
            const double blend = share + (1 - share) * x[index] / meanX;
            meanPower += counts[index] * std::pow(std::abs(y[index]) / blend, exponent) / total;
            sumOfLogs += counts[index] * std::log(blend);
        }
        const double factor = std::pow(exponent * meanPower, 1 / exponent);
        return LinearScale{factor * share, factor * (1 - share) / meanX,
                           -total * (std::log(factor) + 1 / exponent) - sumOfLogs};
    };
    constexpr double leastLogShare = -12; // the constant is then next to nothing, but keeps the scale above 0 at x = 0
    const auto likelihoodAt = [&](double logShare) { return withConstantShare(std::exp(logShare)).logLikelihood; };
    return withConstantShare(std::exp(argumentOfMaximum(likelihoodAt, leastLogShare, 0)));
}

double LaplaceFit::cdf(double scaled) const {
    return 0.5 + std::copysign(0.5, scaled) * boost::math::gamma_p(b, std::pow(std::abs(scaled), 1 / b));
}

std::optional<LaplaceFit> fitLaplace(const Sample &x, const Sample &y, const Progress &progress) {
    const Sample once(x.size(), 1);
    const auto withShape = [&](double b) {
        progress.throwIfCancelled();
        const LinearScale scale = fitLinearScale(x, y, once, 1 / b);
        return LaplaceFit{
            scale, b, scale.logLikelihood - static_cast<double>(x.size()) * (std::log(2 * b) + boost::math::lgamma(b))};
    };
    const std::optional<double> b = bestShape([&](double shape) { return withShape(shape).logLikelihood; });
    if (!b)
        return {};
    const LaplaceFit fit = withShape(*b);
    return fit.scale.slope <= steepestScale ? std::optional(fit) : std::nullopt;
}

KolmogorovSmirnov kolmogorovSmirnov(Sample probabilities) {
    std::sort(probabilities.begin(), probabilities.end());
    const auto count = static_cast<double>(probabilities.size());
    double below = 0;
    double largest = 0;
    for (const double probability : probabilities) {
        largest = std::max({largest, probability - below / count, (below + 1) / count - probability});
        ++below;
    }
    constexpr double criticalAtFivePercent = 1.36; // of Kolmogorov's distribution, which holds for large samples
    return {largest, criticalAtFivePercent / std::sqrt(count)};
}

double correlation(const Sample &x, const Sample &y) {
    using boost::math::statistics::covariance;
    return covariance(x, y) / std::sqrt(covariance(x, x) * covariance(y, y));
}

} // namespace airportrisk
