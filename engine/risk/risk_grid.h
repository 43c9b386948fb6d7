#pragma once

#include "engine/grid/tiles.h"
#include "engine/risk/sampling/location_sampler.h"
#include "engine/risk/stencil.h"

namespace airportrisk {

struct RiskGrids {
    Grid risk;
    Grid withMeteo;

    RiskGrids cut(const Window &cells) const { return {risk.cut(cells), withMeteo.cut(cells)}; }
};

/// Individual risk (eq. 1 to 4) of a model, which must outlive the calculator.
class RiskCalculator {
public:
    /// `progress` is only asked about cancelling. A cell may lose `riskBudget` to skipped work.
    explicit RiskCalculator(const RiskModel &model, const Progress &progress = {}, double riskBudget = negligibleRisk);

    /// On all threads. The result does not depend on their number.
    RiskGrids calculate(const Window &window, const Progress &progress = {}) const;
    /// On the calling thread, for a window of about a tile or less.
    RiskGrids calculateTile(const Window &tile) const;

    const RiskModel &model() const { return mModel; }
    const LocationSampler &sampler() const { return mSampler; }
    /// The most cells that any disc reaches.
    int reach() const { return mReach; }

private:
    /// Writes into grids that are 0 there.
    void calculateInto(const Window &tile, RiskGrids &grids) const;

    const RiskModel &mModel;
    LocationSampler mSampler;
    std::vector<Stencil> mStencils;
    int mReach = 0;
    bool mHasOneMeteoFactor = true;
};

} // namespace airportrisk
