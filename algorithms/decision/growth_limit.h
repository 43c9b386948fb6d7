#pragma once

#include "algorithms/shared/verdict.h"
#include "engine/contours/contour.h"
#include "engine/enforcement/growth.h"

namespace airportrisk {

/// What one limit says of the traffic and of its growth.
struct GrowthLimit {
    const char *name; ///< the value of BINDING
    QString label;    ///< for the log
    Room room = {};
    std::vector<Contour> places = {};     ///< where it is passed first, by level
    Verdict verdict = Verdict::NotTested; ///< on the traffic as it is
    QString grounds = {};
};

/// Writes a factor in five digits. It is rounded down, so that the figure that is read fits too.
inline QString factorInWords(double factor) {
    if (factor <= 0)
        return asText(0);
    const double lastDigit = std::pow(10.0, std::floor(std::log10(factor)) - 4);
    constexpr double rounding = 1e-7; // of the last digit; it keeps 2 from becoming 1.9999
    return asText(std::floor(factor / lastDigit + rounding) * lastDigit);
}

} // namespace airportrisk
