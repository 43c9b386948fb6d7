#include "engine/societal/binomial.h"

#include <boost/math/distributions/binomial.hpp>

namespace airportrisk {

void addDeaths(const std::vector<double> &exposures, double lethality, std::vector<double> &deaths,
               const Progress &progress) {
    constexpr double negligibleFrequency = 1e-35; // per year; far under the lowest that an FN curve shows
    deaths.resize(std::max(deaths.size(), exposures.size()));
    const double odds = lethality / (1 - lethality);
    for (int exposed = 1; exposed < static_cast<int>(exposures.size()); ++exposed) {
        if (exposures[exposed] <= 0)
            continue;
        progress.throwIfCancelled();
        // Outward from the mode by ratios: no term underflows before it is negligible, however many people there are.
        const int mode = std::min(exposed, static_cast<int>((exposed + 1) * lethality));
        const double peak = exposures[exposed] * boost::math::pdf(boost::math::binomial(exposed, lethality), mode);
        double frequency = peak;
        for (int n = mode; n <= exposed && frequency > negligibleFrequency; ++n) {
            deaths[n] += frequency;
            frequency *= odds * (exposed - n) / (n + 1);
        }
        frequency = peak;
        for (int n = mode; n > 0 && frequency > negligibleFrequency; --n) {
            frequency *= n / (odds * (exposed - n + 1));
            deaths[n - 1] += frequency;
        }
    }
}

std::vector<double> chancesOfAtLeast(int least, double lethality, int mostExposed) {
    std::vector<double> chances(least);
    for (int exposed = least; exposed <= mostExposed && chances.back() < 1; ++exposed)
        chances.push_back(
            boost::math::cdf(boost::math::complement(boost::math::binomial(exposed, lethality), least - 1)));
    return chances;
}

} // namespace airportrisk
