#include "engine/risk/risk_grid.h"

#include "engine/risk/kernels.h"

namespace airportrisk {

RiskCalculator::RiskCalculator(const RiskModel &model, const Progress &progress)
    : mModel(model), mSampler(model, negligibleRisk, progress.silent()) {
    StencilMaker maker(model.cellSize);
    for (const Source &source : model.sources) {
        progress.throwIfCancelled();
        mStencils.push_back(maker.riskOf(source.discs));
        mReach = std::max(mReach, mStencils.back().reach);
    }
}

RiskGrids RiskCalculator::calculateTile(const Window &tile) const {
    RiskGrids grids{{tile, mModel.cellSize}, {tile, mModel.cellSize}};
    Patch probabilities(tile.grown(mReach)); // accidents just outside count inside
    Patch risk(tile);
    Patch withMeteo(tile);
    for (std::size_t source = 0; source < mModel.sources.size(); ++source) {
        mSampler.sample(source, probabilities);
        if (probabilities.isEmpty())
            continue;
        addConvolved(probabilities, mStencils[source], risk, &withMeteo,
                     static_cast<float>(mModel.sources[source].meteoFactor));
    }
    risk.copyTo(grids.risk);
    withMeteo.copyTo(grids.withMeteo);
    return grids;
}

RiskGrids RiskCalculator::calculate(const Window &window, const Progress &progress) const {
    RiskGrids grids{{window, mModel.cellSize}, {window, mModel.cellSize}};
    std::vector<Window> tiles = tilesOf(window, mReach > 8 ? 2 * tileSize : tileSize); // a wide margin is sampled twice
    // The costly tiles lie near the runways. Starting there leaves cheap ones to even out the threads at the end.
    if (!mModel.sources.empty()) {
        const auto remoteness = [this](const Window &tile) {
            return distance(tile.box(mModel.cellSize).centre(), mModel.sources.front().frame.anchor.point);
        };
        std::sort(tiles.begin(), tiles.end(),
                  [&](const Window &a, const Window &b) { return remoteness(a) < remoteness(b); });
    }

    parallelFor(tiles.size(), progress, [&](std::size_t index) {
        const RiskGrids tile = calculateTile(tiles[index]);
        grids.risk.paste(tile.risk);
        grids.withMeteo.paste(tile.withMeteo);
    });
    return grids;
}

} // namespace airportrisk
