#include "engine/risk/risk_grid.h"

#include "engine/risk/sampling/kernels.h"

namespace airportrisk {

RiskCalculator::RiskCalculator(const RiskModel &model, const Progress &progress, double riskBudget)
    : mModel(model), mSampler(model, riskBudget, progress.silent()), mStencils(model.sources.size()) {
    parallelFor(mStencils.size(), progress.silent(), [&](std::size_t source) {
        mStencils[source] = riskStencil(model.sources[source].discs, model.cellSize);
    });
    for (std::size_t source = 0; source < mStencils.size(); ++source) {
        mReach = std::max(mReach, mStencils[source].reach);
        mHasOneMeteoFactor = mHasOneMeteoFactor && model.sources[source].meteoFactor == model.sources[0].meteoFactor;
    }
}

void RiskCalculator::calculateInto(const Window &tile, RiskGrids &grids) const {
    Patch probabilities(tile.expandedBy(mReach)); // accidents just outside count inside
    Patch risk(tile);
    std::optional<Patch> withMeteo;
    if (!mHasOneMeteoFactor)
        withMeteo.emplace(tile);
    for (std::size_t source = 0; source < mModel.sources.size(); ++source) {
        mSampler.sample(source, probabilities);
        if (!probabilities.isEmpty())
            addConvolved(probabilities, mStencils[source], risk, withMeteo ? &*withMeteo : nullptr,
                         static_cast<float>(mModel.sources[source].meteoFactor));
    }
    risk.copyTo(grids.risk);
    if (withMeteo)
        withMeteo->copyTo(grids.withMeteo);
    else if (!risk.isEmpty())
        risk.copyTo(grids.withMeteo, static_cast<float>(mModel.sources[0].meteoFactor));
}

RiskGrids RiskCalculator::calculateTile(const Window &tile) const {
    RiskGrids grids{{tile, mModel.cellSize}, {tile, mModel.cellSize}};
    calculateInto(tile, grids);
    return grids;
}

RiskGrids RiskCalculator::calculate(const Window &window, const Progress &progress) const {
    RiskGrids grids;
    // Clearing a large grid takes as long as filling many tiles.
    parallelFor(2, progress.silent(), [&](std::size_t which) {
        Grid &grid = which == 0 ? grids.risk : grids.withMeteo;
        grid = Grid(window, mModel.cellSize);
    });
    // Each tile samples a margin of `mReach` cells, which its neighbour samples too. Larger tiles repeat less of that.
    constexpr int widestCheapMargin = 8;
    std::vector<Window> tiles = tilesOf(window, mReach > widestCheapMargin ? 2 * tileSize : tileSize);
    // The costly tiles lie near the runways. Starting there leaves cheap ones to even out the threads at the end.
    if (!mModel.sources.empty()) {
        const auto remoteness = [this](const Window &tile) {
            return distance(tile.box(mModel.cellSize).centre(), mModel.sources.front().frame.anchor.point);
        };
        std::sort(tiles.begin(), tiles.end(),
                  [&](const Window &a, const Window &b) { return remoteness(a) < remoteness(b); });
    }

    parallelFor(tiles.size(), progress, [&](std::size_t index) { calculateInto(tiles[index], grids); });
    return grids;
}

} // namespace airportrisk
