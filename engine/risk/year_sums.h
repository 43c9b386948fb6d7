#pragma once

#include "engine/common/progress.h"
#include "engine/risk/sampling/patch.h"
#include "engine/risk/stencil.h"

namespace airportrisk {

/// How each source of a model adds to the risk of the single weather years. Its location probabilities are the same in
/// all years, so only its stencil differs. Discs that vary alike over the years share a stencil, and are convolved
/// once.
class YearStencils {
public:
    /// The model uses the envelope, and must outlive this. `progress` is only asked about cancelling.
    YearStencils(const RiskModel &model, const Progress &progress);

private:
    friend class YearSums;

    /// The stencils of one source: one for each of its patterns, or else one for each year and a last one for the mean.
    struct OfSource {
        std::vector<int> patterns; ///< empty if the stencils are by year
        std::vector<Stencil> stencils;
    };

    /// Makes whichever stencils are quicker to apply.
    static OfSource stencilsOf(const Source &source, double cellSize);

    const RiskModel &mModel;
    std::vector<OfSource> mSources;
};

/// Sums the risk of each weather year on one tile.
class YearSums {
public:
    /// The stencils must outlive this.
    YearSums(const YearStencils &stencils, const Window &tile);

    /// Adds a source to the years, and to the risk of the mean use.
    void add(std::size_t source, const Patch &probabilities, Patch &meanRisk);
    /// Returns the risk of each year. No source can be added after this.
    const std::vector<Patch> &finish();

private:
    /// Returns the patch that collects the risk of a pattern.
    Patch &patchOf(int pattern);
    /// Moves what the patterns have collected to the years, which frees their patches.
    void spreadPatterns();

    const YearStencils &mStencils;
    const WeatherYears &mWeather;
    std::vector<Patch> mYears;
    std::vector<int> mPatterns;    ///< those that have collected something
    std::vector<Patch> mCollected; ///< for each of `mPatterns`, and then spare ones
    int mPlace = -1;               ///< of the last source
};

} // namespace airportrisk
