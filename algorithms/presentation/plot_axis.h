#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// A plot's axis, in its drawn coordinate: the value, or its logarithm to base 10.
struct Axis {
    struct Tick {
        double at;
        QString label; ///< empty for a minor one
    };

    double least = 0;
    double most = 1;
    std::vector<Tick> ticks;

    /// Widened to round numbers.
    static Axis linear(double least, double most);
    static Axis logarithmic(double least, double most);

    double shareOf(double at) const { return (at - least) / (most - least); }
};

/// 1, 2 or 5 times a power of ten, and at least `step`.
double roundStep(double step);

} // namespace airportrisk
