#include "engine/risk/checks/risk_warnings.h"

#include "engine/grid/tiles.h"
#include "engine/risk/checks/route_ends.h"
#include "engine/risk/sampling/kernels.h"

namespace airportrisk {
namespace {

/// A density's location probabilities sum to about 1. Above this, sample points lie almost on its pole at s = 0.
constexpr double suspectProbabilitySum = 1.25;

/// Returns the sum of a source's location probabilities, or a partial sum if that is clearly harmless. An excess lies
/// on the line s = 0, so a window around the anchor shows whether the whole is worth summing.
double probabilitySum(const LocationSampler &sampler, std::size_t source) {
    const RiskModel &model = sampler.model();
    const Point anchor = model.sources[source].frame.anchor.point;
    const auto sumWithin = [&](int cells) {
        double sum = 0;
        for (const Window &tile : tilesOf(cellOf(anchor, model.cellSize).expandedBy(cells), 4 * tileSize)) {
            Patch probabilities(tile);
            sampler.sample(source, probabilities);
            sum += sumOver(probabilities, tile);
        }
        return sum;
    };
    static constexpr int widestReach = 1000; // in cells; it limits the work when cells are small
    const auto cellsIn = [&model](double metres) {
        return std::min(widestReach, static_cast<int>(metres / model.cellSize));
    };
    // A density that is 0 before s = 0 has a share of at most about F(r) within r of the anchor.
    constexpr double nearby = 500;         // in metres: the first, cheap window
    constexpr double wholeReach = 25000;   // in metres: the window that stands for the whole plane
    constexpr double harmlessExcess = 0.1; // well under the 0.25 that gets a warning
    const double expected = model.sources[source].density.along.shareWithin(nearby);
    const double close = sumWithin(cellsIn(nearby));
    return close < expected + harmlessExcess ? close : sumWithin(cellsIn(wholeReach));
}

} // namespace

std::vector<Message> riskWarnings(const Scenario &scenario, const RiskCalculator &calculator,
                                  const Progress &progress) {
    const LocationSampler &sampler = calculator.sampler();
    const std::vector<Source> &sources = sampler.model().sources;
    std::vector<double> sums(sources.size());
    parallelFor(sums.size(), progress, [&](std::size_t source) { sums[source] = probabilitySum(sampler, source); });
    std::vector<Message> warnings;
    for (std::size_t index = 0; index < sums.size(); ++index)
        if (sums[index] > suspectProbabilitySum)
            warnings.push_back(message("The location probabilities of %1 at '%2' sum to %3 instead of about 1: sample "
                                       "points lie almost on the "
                                       "line where its distances start, and the risk there is too high.",
                                       nameOf(sources[index].id), scenario.places[sources[index].place].name,
                                       std::round(sums[index] * 100) / 100));

    const std::vector<Message> ofRoutes = routeEndWarnings(scenario, calculator, progress);
    warnings.insert(warnings.end(), ofRoutes.begin(), ofRoutes.end());
    return warnings;
}

} // namespace airportrisk
