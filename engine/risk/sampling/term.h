#pragma once

#include "engine/model/density.h"
#include "engine/risk/frame.h"

namespace airportrisk {

/// One product of a longitudinal and a lateral distribution, and what is known of it over a span without sampling.
class Term {
public:
    Term(const Longitudinal &longitudinal, const Lateral &lateral);

    /// What is known of the density within a span.
    struct Estimate {
        double logMost; ///< the logarithm of a bound on the density; -infinity where it is 0
        /// Per metre: the n-th derivative in any direction is about this to the n-th power times the density, or less.
        /// Infinite where the density has a step, a cusp or a pole.
        double roughness;
    };
    /// Bounds the density and estimates its roughness. For the span of a single point, the bound is the density there.
    Estimate estimate(const Span &span) const;

    Longitudinal along;
    Lateral across;
    double logFactor; ///< the logarithm of the weight and all constant factors

private:
    double mMode;           ///< where the longitudinal distribution peaks
    double mWorstScaleAt1m; ///< the lateral scale that gives the highest density at t = 1 m
};

/// Splits a density into its terms, leaving out those without weight.
std::vector<Term> termsOf(const Density &density);

} // namespace airportrisk
