#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// The range and the ticks of a plot's axis. All are in the drawn coordinate: the value itself, or its logarithm to
/// base 10.
struct Axis {
    struct Tick {
        double at;
        QString label; ///< empty for a minor one
    };

    double least = 0;
    double most = 1;
    std::vector<Tick> ticks;

    /// Returns an axis that covers the finite range and ends at round numbers, with a labelled tick at each step.
    static Axis linear(double least, double most);
    /// Returns an axis of whole decades that covers the range, which is given as logarithms.
    static Axis logarithmic(double least, double most);

    /// Returns how far along the axis a coordinate lies, from 0 to 1.
    double shareOf(double at) const { return (at - least) / (most - least); }
};

/// Returns the smallest of 1, 2 or 5 times a power of ten that is at least `step`, which must be positive.
double roundStep(double step);

} // namespace airportrisk
