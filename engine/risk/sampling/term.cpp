#include "engine/risk/sampling/term.h"

// A term is weight × g(s) × h(t, a), with the lateral scale a = scale0 + scale1 s. The logarithms of its factors are
//
//   Weibull      ln g = ln(β/η)            + (β - 1) x - exp(β x)     with x = ln(s/η)
//   log-normal   ln g = -ln(σ √(2π)) - μ   - x - x²/(2σ²)             with x = ln(s) - μ
//   Gauss        ln h = -ln √(2π)          - ln a - z²/2              with z = t/a
//   Laplace      ln h = -ln(2 b Γ(b))      - ln a - u                 with u = (t/a)^(1/b)
//   block        ln h = -ln(width)                                    for t up to half the width
//   radial       ln h =                    - ln s
//
// The first column is constant, and goes into `logFactor` with the weight.
namespace airportrisk {
namespace {

/// What the roughness gains, in units of 1/x, because the derivatives of a power x^c grow faster than its slope says.
/// The n-th is c (c - 1) ... (c - n + 1) / x^n times the power. A geometric mean is at most the arithmetic one, so its
/// size is at most ((|c| + (n - 1)/2) / x)^n times the power. This value thus covers the fourth derivative, and
/// understates the sixth by at most a factor of 3.
constexpr double powerGrowth = 1.5;

/// The Hermite polynomials have |He_n(z)| <= (z² + this)^(n/2) up to n = 6. It is tightest at |He_6(0)| = 15 <= 2.5³.
constexpr double hermiteMargin = 2.5;

// Estimates are made by the million. Single precision serves them as it serves the densities, and takes a tenth off
// the whole calculation.
double roughLog(double x) {
    return std::log(static_cast<float>(x));
}
double roughExp(double x) {
    return std::exp(static_cast<float>(x));
}
double roughPower(double x, double exponent) {
    return std::pow(static_cast<float>(x), static_cast<float>(exponent));
}

/// Returns the constant part of ln h.
double logLateralFactor(const Lateral &lateral) {
    switch (lateral.kind) {
    case Lateral::Gauss:
        return -0.5 * std::log(2 * pi);
    case Lateral::Laplace:
        return -std::log(2 * lateral.shape * std::tgamma(lateral.shape));
    case Lateral::Block:
        return -std::log(lateral.scale0);
    default:
        return 0;
    }
}

} // namespace

// Each factor has a single peak, where the derivative of its logarithm is 0:
//
//   Weibull      d/dx = β - 1 - β exp(β x)   at s = η (1 - 1/β)^(1/β); for β <= 1 it only falls, from s = 0
//   log-normal   d/dx = -1 - x/σ²            at s = exp(μ - σ²)
//   Gauss        d/da = (z² - 1) / a         at a = t
//   Laplace      d/da = (u/b - 1) / a        at a = t b^-b
Term::Term(const Longitudinal &longitudinal, const Lateral &lateral)
    : along(longitudinal), across(lateral), logFactor(std::log(lateral.weight) + logLateralFactor(lateral)),
      mWorstScaleAt1m(lateral.kind == Lateral::Laplace ? std::pow(lateral.shape, -lateral.shape) : 1) {
    if (along.kind == Longitudinal::Weibull) {
        logFactor += std::log(along.shape) - along.logScale;
        mMode = along.shape > 1 ? std::exp(along.logScale) * std::pow(1 - 1 / along.shape, 1 / along.shape) : 0;
    } else {
        logFactor -= std::log(along.shape * std::sqrt(2 * pi)) + along.logScale;
        mMode = std::exp(along.logScale - along.shape * along.shape);
    }
}

// The bound is the product of the highest g and the highest h in the span. A factor with a single peak is highest at
// that peak, or else at the end of its range that is nearest to it, hence the clamps. Every h falls with t, so its
// highest value lies at the least t.
//
// The roughness is an estimate, not a bound. If ln f has the slope k, the n-th derivative of f is about k^n f. So it
// starts from a bound on the slope of the log density in the span, and adds allowances for the higher derivatives.
// The slopes of the factors add up, since their logarithms do.
Term::Estimate Term::estimate(const Span &span) const {
    const double floor = across.kind == Lateral::Radial ? across.scale0 : onBoundary;
    const double sLeast = std::max(span.sLeast, floor);
    const double sMost = std::max(span.sMost, floor);
    const double sPeak = std::clamp(mMode, sLeast, sMost);
    const double x = roughLog(sPeak) - along.logScale;

    double logMost = logFactor;
    double perS = 0; // the roughness per metre of s
    if (along.kind == Longitudinal::Weibull) {
        const double power = roughExp(along.shape * x);
        logMost += (along.shape - 1) * x - power;
        // d ln g/ds = (β - 1 - β (s/η)^β) / s. Its size is at most (|β - 1| + β (sMost/η)^β) / sLeast, in which
        // (sMost/η)^β = power × (sMost/sPeak)^β. For β <= 1 that ratio bounds its own power, which saves a pow().
        const double growth = along.shape <= 1 ? sMost / sPeak : roughPower(sMost / sPeak, along.shape);
        perS = (along.shape * power * growth + std::abs(along.shape - 1) + powerGrowth) / sLeast;
    } else {
        const double variance = along.shape * along.shape;
        logMost -= x + x * x / (2 * variance);
        // d ln g/ds = -(1 + x/σ²) / s. Within the span, x moves by at most ln(sMost/sLeast) <= sMost/sLeast - 1.
        // The allowance 1/σ is for the top of the bell, which has no slope but does curve.
        perS = ((std::abs(x) + sMost / sLeast - 1) / variance + 1 / along.shape + 1 + powerGrowth) / sLeast;
    }

    const double narrowest = across.scale0 + across.scale1 * sLeast;
    const double scale = std::clamp(span.tLeast * mWorstScaleAt1m, narrowest, across.scale0 + across.scale1 * sMost);
    double perT = 0; // the roughness per metre of t
    if (across.kind == Lateral::Gauss) {
        const double z = span.tLeast / scale;
        logMost -= roughLog(scale) + z * z / 2;
        // The n-th derivative of h in t is ±He_n(z) h / a^n, and z is at most tMost / narrowest.
        const double hermite = span.tMost * span.tMost / (narrowest * narrowest) + hermiteMargin;
        perT = std::sqrt(hermite) / narrowest;
        // Through the scale, d ln h/ds = scale1 (z² - 1) / a, and |z² - 1| < hermite.
        perS += across.scale1 * hermite / narrowest;
    } else if (across.kind == Lateral::Laplace) {
        const double exponent = 1 / across.shape;
        const double power = span.tLeast > 0 ? roughPower(span.tLeast / scale, exponent) : 0;
        logMost -= roughLog(scale) + power;
        if (span.tLeast <= 0) // the cusp on the axis
            return {logMost, infinity};
        // u is at most (tMost/narrowest)^(1/b) = power × ratio^(1/b), so `slope` bounds u/b. As above, the ratio
        // bounds its own power for an exponent up to 1.
        const double ratio = span.tMost * scale / (span.tLeast * narrowest);
        const double slope = exponent * power * (exponent <= 1 ? ratio : roughPower(ratio, exponent));
        // d ln h/dt = -(u/b) / t, and through the scale d ln h/ds = scale1 (u/b - 1) / a.
        perT = (slope + powerGrowth) / span.tLeast;
        perS += across.scale1 * (slope + 1) / narrowest;
    } else if (across.kind == Lateral::Block) {
        // h is constant up to the edge, where it steps to 0.
        const double edge = across.scale0 / 2 + onBoundary;
        if (span.tMost > edge)
            return {span.tLeast > edge ? -infinity : logMost, infinity};
    } else {
        // h = 1/s is highest at the least s, and d ln h/ds = -1/s. It has a kink where s meets its floor.
        logMost -= std::log(sLeast);
        if (span.sLeast <= floor)
            return {logMost, infinity};
        perS += 1 / sLeast;
    }
    if (span.cover != Span::Full) // the density steps to 0 at the edge of the piece
        return {logMost, infinity};
    // A metre in any direction changes t by at most a metre, and s by at most `stretch`. Around a centre, s and t are
    // not linear in the place: their derivatives grow as those of a power of the radius, which is 1/bend.
    return {logMost, perT + perS * span.stretch + powerGrowth * span.bend};
}

std::vector<Term> termsOf(const Density &density) {
    std::vector<Term> terms;
    for (const Lateral &lateral : density.across)
        if (lateral.weight > 0)
            terms.emplace_back(density.along, lateral);
    return terms;
}

} // namespace airportrisk
