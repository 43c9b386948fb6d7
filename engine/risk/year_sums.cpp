#include "engine/risk/year_sums.h"

#include "engine/risk/sampling/kernels.h"

#include <map>

namespace airportrisk {

YearStencils::YearStencils(const RiskModel &model, const Progress &progress)
    : mModel(model), mSources(model.sources.size()) {
    parallelFor(mSources.size(), progress.silent(),
                [&](std::size_t source) { mSources[source] = stencilsOf(model.sources[source], model.cellSize); });
}

YearStencils::OfSource YearStencils::stencilsOf(const Source &source, double cellSize) {
    std::map<int, std::vector<Disc>> byPattern;
    for (const Disc &disc : source.discs)
        byPattern[disc.yearPattern].push_back(disc);
    OfSource own;
    const std::size_t years = source.weather->years.size();
    constexpr std::size_t mostPatterns = 2; // with more, it is quicker to convolve all years together
    if (byPattern.size() <= mostPatterns) {
        for (const auto &[pattern, discs] : byPattern) {
            own.patterns.push_back(pattern);
            own.stencils.push_back(riskStencil(discs, cellSize));
        }
        return own;
    }
    own.stencils.reserve(years + 1);
    for (std::size_t year = 0; year < years; ++year)
        own.stencils.push_back(riskStencil(source.discsIn(year), cellSize));
    own.stencils.push_back(riskStencil(source.discs, cellSize));
    return own;
}

YearSums::YearSums(const YearStencils &stencils, const Window &tile)
    : mStencils(stencils), mWeather(*stencils.mModel.sources.front().weather) {
    mYears.reserve(mWeather.years.size());
    for (std::size_t year = 0; year < mWeather.years.size(); ++year)
        mYears.emplace_back(tile);
}

void YearSums::add(std::size_t source, const Patch &probabilities, Patch &meanRisk) {
    // Sources come in the order of their places, and those seldom share a pattern. So few patches are in use at once.
    if (const int place = mStencils.mModel.sources[source].place; place != mPlace) {
        spreadPatterns();
        mPlace = place;
    }
    const auto &[patterns, stencils] = mStencils.mSources[source];
    for (std::size_t index = 0; index < patterns.size(); ++index)
        addConvolved(probabilities, stencils[index], patchOf(patterns[index]), &meanRisk);
    if (!patterns.empty())
        return;
    std::vector<Patch *> targets;
    targets.reserve(stencils.size());
    for (Patch &year : mYears)
        targets.push_back(&year);
    targets.push_back(&meanRisk);
    addConvolvedByEach(probabilities, stencils, targets);
}

const std::vector<Patch> &YearSums::finish() {
    spreadPatterns();
    return mYears;
}

Patch &YearSums::patchOf(int pattern) {
    const auto index =
        static_cast<std::size_t>(std::find(mPatterns.begin(), mPatterns.end(), pattern) - mPatterns.begin());
    if (index == mPatterns.size())
        mPatterns.push_back(pattern);
    if (index == mCollected.size())
        mCollected.emplace_back(mYears.front().window());
    return mCollected[index];
}

void YearSums::spreadPatterns() {
    for (std::size_t index = 0; index < mPatterns.size(); ++index) {
        for (std::size_t year = 0; year < mYears.size(); ++year)
            addScaled(mCollected[index], static_cast<float>(mWeather.factor(mPatterns[index], year)), mYears[year]);
        mCollected[index].clear();
    }
    mPatterns.clear();
}

} // namespace airportrisk
