#pragma once

#include "engine/common/progress.h"

#include <optional>
#include <vector>

// Maximum-likelihood fits. Each gives nothing if it does not converge within the range that a parameter file allows.
namespace airportrisk {

using Sample = std::vector<double>;

/// A fitted Weibull distribution, with shape beta and scale eta.
struct WeibullFit {
    double beta = 1;
    double eta = 1;
    double logLikelihood = 0;

    double cdf(double x) const;
};

/// Fits the Weibull distribution of eq. 5 to values above 0.
std::optional<WeibullFit> fitWeibull(const Sample &values);

/// A scale of `at0 + slope * x`, with a slope of 0 or more.
struct LinearScale {
    double at0 = 1;
    double slope = 0;
    double logLikelihood = 0; ///< without the density's constant factor

    double at(double x) const { return at0 + slope * x; }
};

/// Fits the scale of a density proportional to exp(-|y / scale|^exponent) / scale. `counts` says how many values each
/// entry stands for.
LinearScale fitLinearScale(const Sample &x, const Sample &y, const Sample &counts, double exponent);

/// A fitted generalised Laplace distribution, with shape b and a scale that grows with x.
struct LaplaceFit {
    LinearScale scale;
    double b = 1;
    double logLikelihood = 0;

    /// Returns the distribution function at y over its scale.
    double cdf(double scaled) const;
};

/// Fits eq. 6 with the scale a0 + a1 x, to values of y other than 0.
std::optional<LaplaceFit> fitLaplace(const Sample &x, const Sample &y, const Progress &progress = {});

/// A test of fit, which fails if the statistic is above the critical value.
struct KolmogorovSmirnov {
    double statistic = 0;
    double critical = 0; ///< at 5 %
};

/// Tests a fit, given its distribution function at each of the values.
KolmogorovSmirnov kolmogorovSmirnov(Sample probabilities);

/// Returns Pearson's correlation, which is NaN if either does not vary.
double correlation(const Sample &x, const Sample &y);

} // namespace airportrisk
