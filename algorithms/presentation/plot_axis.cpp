#include "algorithms/presentation/plot_axis.h"

#include "algorithms/text.h"

#include <cmath>

namespace airportrisk {

namespace {

/// A linear axis divides the range of its data into at most this many steps.
constexpr int mostAxisSteps = 7;
/// The significant digits in the label of a tick.
constexpr int tickLabelDigits = 8;
/// Data whose range is less than this share of their size are drawn as constant, since labels of that many digits could
/// not tell the ticks apart.
constexpr double narrowestRangeShare = 1e-6;
/// Data that pass a tick by this share of a step do so by rounding, and get no further step.
constexpr double tickRounding = 1e-9;
/// An axis within these powers of ten is labelled 0.01, 0.1, 1 and so on, instead of 10⁻², 10⁻¹, 10⁰.
constexpr int lowestPlainPower = -2;
constexpr int highestPlainPower = 5;
/// With more decades than this, minor ticks would crowd together.
constexpr int mostDecadesWithMinorTicks = 6;

} // namespace

double roundStep(double step) {
    const double power = std::pow(10, std::floor(std::log10(step)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= step)
            return factor * power;
    return 10 * power;
}

Axis Axis::linear(double least, double most) {
    const bool isConstant = most - least <= narrowestRangeShare * std::abs(most);
    const double span = isConstant ? std::max(std::abs(most), 1.0) : most - least;
    const double step = roundStep(span / mostAxisSteps);
    const double first = std::floor(least / step + tickRounding);
    const double last = std::ceil(most / step - tickRounding);
    const int steps = std::max(1, static_cast<int>(last - first));
    Axis axis{first * step, (first + steps) * step, {}};
    for (int index = 0; index <= steps; ++index) {
        const double at = (first + index) * step;
        axis.ticks.push_back({at, QString::number(at, 'g', tickLabelDigits)});
    }
    return axis;
}

Axis Axis::logarithmic(double least, double most) {
    const int first = static_cast<int>(std::floor(least + tickRounding));
    const int last = std::max(first + 1, static_cast<int>(std::ceil(most - tickRounding)));
    const bool hasPlainLabels = first >= lowestPlainPower && last <= highestPlainPower;
    const bool hasMinorTicks = last - first <= mostDecadesWithMinorTicks;
    Axis axis{static_cast<double>(first), static_cast<double>(last), {}};
    for (int power = first; power <= last; ++power) {
        const double value = std::pow(10, power);
        axis.ticks.push_back({static_cast<double>(power), hasPlainLabels ? QString::number(value) : levelLabel(value)});
        if (hasMinorTicks && power < last)
            for (int factor = 2; factor < 10; ++factor)
                axis.ticks.push_back({power + std::log10(factor), {}});
    }
    return axis;
}

} // namespace airportrisk
