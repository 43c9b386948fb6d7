#include "algorithms/presentation/plot_axis.h"

#include "algorithms/text.h"

#include <cmath>

namespace airportrisk {

double roundStep(double step) {
    const double power = std::pow(10, std::floor(std::log10(step)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= step)
            return factor * power;
    return 10 * power;
}

Axis Axis::linear(double least, double most) {
    const double span = most - least > 1e-9 * std::abs(most) ? most - least : std::max(std::abs(most), 1.0);
    const double step = roundStep(span / 7);
    const double first = std::floor(least / step + 1e-9);
    const int steps = std::max(1, static_cast<int>(std::ceil(most / step - 1e-9) - first));
    Axis axis{first * step, (first + steps) * step, {}};
    for (int index = 0; index <= steps; ++index)
        axis.ticks.push_back({(first + index) * step, QString::number((first + index) * step + 0.0, 'g', 8)});
    return axis;
}

Axis Axis::logarithmic(double least, double most) {
    const int first = static_cast<int>(std::floor(least + 1e-9));
    const int last = std::max(first + 1, static_cast<int>(std::ceil(most - 1e-9)));
    Axis axis{static_cast<double>(first), static_cast<double>(last), {}};
    for (int power = first; power <= last; ++power) {
        axis.ticks.push_back({static_cast<double>(power), first >= -2 && last <= 5
                                                              ? QString::number(std::pow(10, power))
                                                              : levelLabel(std::pow(10, power))});
        for (int factor = 2; factor < 10 && power < last && last - first <= 6; ++factor)
            axis.ticks.push_back({power + std::log10(factor), {}});
    }
    return axis;
}

} // namespace airportrisk
