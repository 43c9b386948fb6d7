#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

namespace airportrisk {

/// How accidents spread along a route, a runway's axis or a ray from a helipad.
struct Longitudinal {
    enum Kind : std::uint8_t { Weibull, LogNormal };
    Kind kind = Weibull;
    double shape = 1;    ///< beta of eq. 5, or sigma of eq. 8
    double logScale = 0; ///< ln(eta) of eq. 5, or mu of eq. 8

    /// Returns the share of the distribution that lies below s.
    double shareWithin(double s) const {
        const double x = std::log(s) - logScale;
        return kind == Weibull ? 1 - std::exp(-std::exp(shape * x)) : std::erfc(-x / shape / std::sqrt(2.0)) / 2;
    }
};

/// How accidents spread to the sides of that line, with a scale of `scale0 + scale1 * s`.
struct Lateral {
    enum Kind : std::uint8_t {
        Gauss,   ///< eq. 7; the scale is sigma
        Laplace, ///< eq. 6; the scale is a
        Block,   ///< eq. 9; the scale is the block's width
        Radial   ///< the 1/r of eq. 45a; the scale is the least r
    };
    Kind kind = Gauss;
    double weight = 1;
    double scale0 = 1;
    double scale1 = 0;
    double shape = 1; ///< b of eq. 6
};

/// A density of eq. 10 to 18 or 43: one longitudinal distribution times a weighted sum of lateral ones.
struct Density {
    Longitudinal along;
    std::vector<Lateral> across;
};

} // namespace airportrisk
