#pragma once

#include "engine/grid/tiles.h"
#include "engine/risk/sampling/location_sampler.h"
#include "engine/risk/stencil.h"

namespace airportrisk {

/// The individual risk per year on one window, without and with the meteo surcharge.
struct RiskGrids {
    Grid risk;
    Grid withMeteo;

    RiskGrids cut(const Window &cells) const { return {risk.cut(cells), withMeteo.cut(cells)}; }
};

/// Calculates the individual risk (eq. 1 to 4) of a model, which must outlive the calculator.
class RiskCalculator {
public:
    /// Prepares the sampler and the stencils. `progress` is only asked about cancelling. A cell may lose `riskBudget`
    /// of its risk to skipped work.
    explicit RiskCalculator(const RiskModel &model, const Progress &progress = {}, double riskBudget = negligibleRisk);

    /// Calculates a window on all threads. The result does not depend on their number.
    RiskGrids calculate(const Window &window, const Progress &progress = {}) const;
    /// Calculates a window on the calling thread, which suits one of about a tile or less.
    RiskGrids calculateTile(const Window &tile) const;

    const RiskModel &model() const { return mModel; }
    const LocationSampler &sampler() const { return mSampler; }
    /// Returns the most cells that any disc reaches from its own.
    int reach() const { return mReach; }

private:
    /// Sums all sources on one tile, and writes the result into grids that are still 0 there.
    void calculateInto(const Window &tile, RiskGrids &grids) const;

    const RiskModel &mModel;
    LocationSampler mSampler;
    std::vector<Stencil> mStencils;
    int mReach = 0;
    bool mHasOneMeteoFactor = true; ///< if so, the surcharged risk is the plain one times that factor
};

} // namespace airportrisk
