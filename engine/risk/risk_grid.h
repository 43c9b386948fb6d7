#pragma once

#include "engine/grid/tiles.h"
#include "engine/risk/sampling/location_sampler.h"
#include "engine/risk/year_sums.h"

namespace airportrisk {

/// The individual risk per year on one window.
struct RiskGrids {
    Grid risk;
    Grid withMeteo;               ///< with the surcharge; under the envelope, the highest risk of any weather year
    std::vector<Grid> years = {}; ///< under the envelope, the risk of each weather year where it was asked for

    RiskGrids cut(const Window &cells) const { return {risk.cut(cells), withMeteo.cut(cells)}; }
};

/// Calculates the individual risk (eq. 1 to 4) of a model, which must outlive the calculator.
class RiskCalculator {
public:
    /// Prepares the sampler and the stencils. `progress` is only asked about cancelling. A cell may lose `riskBudget`
    /// of its risk to skipped work.
    explicit RiskCalculator(const RiskModel &model, const Progress &progress = {}, double riskBudget = negligibleRisk);

    /// Calculates a window on all threads. The result does not depend on their number. Under the envelope, the risk of
    /// each weather year is kept on the cells `ofYears`, which lie in the window.
    RiskGrids calculate(const Window &window, const Progress &progress = {}, const Window &ofYears = {}) const;
    /// Calculates a window on the calling thread, which suits one of about a tile or less.
    RiskGrids calculateTile(const Window &tile) const;
    /// Does the same, and under the envelope also keeps the risk of each weather year.
    RiskGrids calculateYears(const Window &tile) const;

    const RiskModel &model() const { return mModel; }
    const LocationSampler &sampler() const { return mSampler; }
    /// Returns the most cells that any disc reaches from its own.
    int reach() const { return mReach; }

private:
    /// Returns a grid of zeros for each weather year, and none without the envelope.
    std::vector<Grid> gridsForYears(const Window &cells) const;
    /// Sums all sources on one tile, and writes the result into grids that are still 0 there.
    void calculateInto(const Window &tile, RiskGrids &grids) const;
    /// Does the same under the envelope.
    void calculateEnvelopeInto(const Window &tile, const YearStencils &stencils, RiskGrids &grids) const;

    const RiskModel &mModel;
    LocationSampler mSampler;
    std::vector<Stencil> mStencils;
    std::optional<YearStencils> mYearStencils; ///< only under the envelope
    int mReach = 0;
    bool mHasOneMeteoFactor = true; ///< if so, the surcharged risk is the plain one times that factor
};

} // namespace airportrisk
