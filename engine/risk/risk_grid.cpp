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
    if (model.usesEnvelope())
        mYearStencils.emplace(model, progress);
}

void RiskCalculator::calculateEnvelopeInto(const Window &tile, const YearStencils &stencils, RiskGrids &grids) const {
    Patch probabilities(tile.expandedBy(mReach));
    Patch risk(tile);
    YearSums sums(stencils, tile);
    for (std::size_t source = 0; source < mModel.sources.size(); ++source) {
        mSampler.sample(source, probabilities);
        if (!probabilities.isEmpty())
            sums.add(source, probabilities, risk);
    }
    risk.copyTo(grids.risk);
    const std::vector<Patch> &years = sums.finish();
    for (const Patch &year : years)
        year.raise(grids.withMeteo);
    for (std::size_t year = 0; year < grids.years.size(); ++year)
        years[year].raise(grids.years[year]);
}

void RiskCalculator::calculateInto(const Window &tile, RiskGrids &grids) const {
    if (mYearStencils) {
        calculateEnvelopeInto(tile, *mYearStencils, grids);
        return;
    }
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

std::vector<Grid> RiskCalculator::gridsForYears(const Window &cells) const {
    std::vector<Grid> years;
    if (mModel.usesEnvelope())
        years.assign(mModel.sources.front().weather->years.size(), Grid(cells, mModel.cellSize));
    return years;
}

RiskGrids RiskCalculator::calculateYears(const Window &tile) const {
    RiskGrids grids{{tile, mModel.cellSize}, {tile, mModel.cellSize}, gridsForYears(tile)};
    calculateInto(tile, grids);
    return grids;
}

RiskGrids RiskCalculator::calculate(const Window &window, const Progress &progress, const Window &ofYears) const {
    RiskGrids grids{{}, {}, gridsForYears(ofYears)};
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
