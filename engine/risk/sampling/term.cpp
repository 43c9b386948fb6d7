#include "engine/risk/sampling/term.h"

namespace airportrisk {
namespace {

/// The derivatives of a power x^c grow factorially; up to the sixth, this over x per order covers that.
constexpr double powerGrowth = 1.5;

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

Term::Estimate Term::estimate(const Span &span) const {
    const double floor = across.kind == Lateral::Radial ? across.scale0 : onBoundary;
    const double sLeast = std::max(span.sLeast, floor);
    const double sMost = std::max(span.sMost, floor);
    const double sPeak = std::clamp(mMode, sLeast, sMost);
    const double x = std::log(sPeak) - along.logScale;

    double logMost = logFactor;
    double perS = 0; // the steepest slope of the log density against s, and below against t
    if (along.kind == Longitudinal::Weibull) {
        const double power = std::exp(along.shape * x);
        logMost += (along.shape - 1) * x - power;
        const double growth = along.shape <= 1 ? sMost / sPeak : std::pow(sMost / sPeak, along.shape);
        perS = (along.shape * power * growth + std::abs(along.shape - 1) + powerGrowth) / sLeast;
    } else {
        const double variance = along.shape * along.shape;
        logMost -= x + x * x / (2 * variance);
        perS = ((std::abs(x) + sMost / sLeast - 1) / variance + 1 / along.shape + 1 + powerGrowth) / sLeast;
    }

    const double narrowest = across.scale0 + across.scale1 * sLeast;
    const double scale = std::clamp(span.tLeast * mWorstScaleAt1m, narrowest, across.scale0 + across.scale1 * sMost);
    double perT = 0;
    if (across.kind == Lateral::Gauss) {
        const double z = span.tLeast / scale;
        logMost -= std::log(scale) + z * z / 2;
        const double hermite =
            span.tMost * span.tMost / (narrowest * narrowest) + 2.5; // |He_n(z)| <= this^(n/2), n <= 6
        perT = std::sqrt(hermite) / narrowest;
        perS += across.scale1 * hermite / narrowest;
    } else if (across.kind == Lateral::Laplace) {
        const double exponent = 1 / across.shape;
        const double power = span.tLeast > 0 ? std::pow(span.tLeast / scale, exponent) : 0;
        logMost -= std::log(scale) + power;
        if (span.tLeast <= 0)
            return {logMost, infinity};
        const double ratio = span.tMost * scale / (span.tLeast * narrowest);
        const double slope = exponent * power * (exponent <= 1 ? ratio : std::pow(ratio, exponent));
        perT = (slope + powerGrowth) / span.tLeast;
        perS += across.scale1 * (slope + 1) / narrowest;
    } else if (across.kind == Lateral::Block) {
        const double edge = across.scale0 / 2 + onBoundary;
        if (span.tMost > edge)
            return {span.tLeast > edge ? -infinity : logMost, infinity};
    } else {
        logMost -= std::log(sLeast);
        if (span.sLeast <= floor)
            return {logMost, infinity};
        perS += 1 / sLeast;
    }
    return {logMost, span.cover == Span::Full ? perT + perS * span.stretch + powerGrowth * span.bend : infinity};
}

std::vector<Term> termsOf(const Density &density) {
    std::vector<Term> terms;
    for (const Lateral &lateral : density.across)
        if (lateral.weight > 0)
            terms.emplace_back(density.along, lateral);
    return terms;
}

} // namespace airportrisk
