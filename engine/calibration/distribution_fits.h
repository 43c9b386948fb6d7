#pragma once

#include "engine/common/progress.h"

#include <optional>
#include <vector>

// Maximum-likelihood fits. Each gives nothing if it does not converge within the range that a parameter file allows.
namespace airportrisk {

using Sample = std::vector<double>;

struct WeibullFit {
    double beta = 1;
    double eta = 1;
    double logLikelihood = 0;

    double cdf(double x) const;
};

/// Eq. 5, for values above 0.
std::optional<WeibullFit> fitWeibull(const Sample &values);

/// A scale of `at0 + slope * x`, with a slope of 0 or more.
struct LinearScale {
    double at0 = 1;
    double slope = 0;
    double logLikelihood = 0; ///< without the density's constant factor

    double at(double x) const { return at0 + slope * x; }
};

/// For a density proportional to exp(-|y / scale|^exponent) / scale. `counts` says how many values each entry stands
/// for.
LinearScale fitLinearScale(const Sample &x, const Sample &y, const Sample &counts, double exponent);

struct LaplaceFit {
    LinearScale scale;
    double b = 1;
    double logLikelihood = 0;

    /// Of y over its scale.
    double cdf(double scaled) const;
};

/// Eq. 6 with the scale a0 + a1 x, for y other than 0.
std::optional<LaplaceFit> fitLaplace(const Sample &x, const Sample &y, const Progress &progress = {});

struct KolmogorovSmirnov {
    double statistic = 0;
    double critical = 0; ///< at 5 %
};

/// Takes the fitted distribution function at each value.
KolmogorovSmirnov kolmogorovSmirnov(Sample probabilities);

/// Pearson's; NaN if either does not vary.
double correlation(const Sample &x, const Sample &y);

} // namespace airportrisk
