#include "engine/risk/sampling/location_sampler.h"

#include "engine/risk/sampling/interpolation.h"
#include "engine/risk/sampling/kernels.h"
#include "engine/risk/sampling/nearest_piece.h"

namespace airportrisk {
namespace {

/// The side in cells of the largest blocks. They lie on a fixed lattice, so the window has no say in a cell's rule.
constexpr int rootSize = Interpolation::largestBlock;
/// By rule, the side in cells of the largest block that is sampled whole. A larger one is split, since a closer look
/// costs less than the samples that it tends to save.
constexpr std::array<int, cellRuleCount> largestBlock{16, 16, 4, 2, 1};

/// Returns the cells whose centre lies on the centre of an arc.
std::vector<Window> singularCells(const Frame &frame, double cellSize) {
    // In metres. The centre of a nearly straight arc lies off the earth, and its cell may not fit an int.
    constexpr double remotestCentre = 1e8;
    constexpr double onCentre = 1e-3; // in metres, by the Reading of 3.4.3
    std::vector<Window> cells;
    for (const Piece &piece : frame.pieces) {
        if (piece.kind != Piece::Arc || norm(piece.origin) > remotestCentre)
            continue;
        const Window cell = cellOf(piece.origin, cellSize);
        if (distance(cellCentre(cell.column, cell.row, cellSize), piece.origin) <= onCentre)
            cells.push_back(cell);
    }
    return cells;
}

} // namespace

/// Splits a window into blocks until each is negligible for one term on one piece, or has a rule to be sampled by.
class LocationSampler::Walk {
public:
    Walk(const RiskModel &model, const Frame &frame, const Window &window)
        : mModel(model), mFrame(frame), mWindow(window) {}

    /// The blocks that share one rule, by how their cells get a value.
    struct Blocks {
        std::vector<Window> sampled;
        std::vector<Window> interpolated;
    };

    /// Returns, by rule, the blocks in which this term on this piece matters. They hold until the next call.
    const std::array<Blocks, cellRuleCount> &blocksFor(const Term &term, const Piece &piece, double logNegligible) {
        mTerm = &term;
        mPiece = &piece;
        mLogNegligible = logNegligible - std::log(piece.weight);
        for (Blocks &blocks : mBlocks) {
            blocks.sampled.clear();
            blocks.interpolated.clear();
        }
        mContested.clear();
        const Box box = mWindow.box(mModel.cellSize);
        const Span whole = spanOf(piece, box.centre(), std::max(box.width(), box.height()) / 2);
        if (whole.cover == Span::None || term.estimate(whole).logMost < mLogNegligible)
            return mBlocks;
        const PossiblyNearerPieces nearer = possiblyNearerThan(piece, mFrame);
        for (int row = floorTo(mWindow.row, rootSize); row < mWindow.endRow(); row += rootSize)
            for (int column = floorTo(mWindow.column, rootSize); column < mWindow.endColumn(); column += rootSize)
                visit(column, row, rootSize, Span::Part, nearer);
        return mBlocks;
    }

    /// A cell in which it differs from point to point whether the piece is the nearest.
    struct Contested {
        Window cell;
        CellRule rule;
        PossiblyNearerPieces nearer;
    };
    /// Returns the contested cells, which the last `blocksFor` left out of its blocks.
    const std::vector<Contested> &contested() const { return mContested; }

private:
    /// Drops a block, lists it under a rule, or visits its four quarters. `refined` and `nearer` are what is known from
    /// the block around it.
    void visit(int column, int row, int size, Span::Cover refined, PossiblyNearerPieces nearer) {
        const Window block = mWindow.clippedTo({column, row, size, size});
        if (block.isEmpty())
            return;
        const double cellSize = mModel.cellSize;
        const Point centre{(column + 0.5 * size) * cellSize, (row + 0.5 * size) * cellSize};
        const Span span = spanOf(*mPiece, centre, size * cellSize / 2);
        if (span.cover == Span::None)
            return;
        const Term::Estimate estimate = mTerm->estimate(span);
        if (estimate.logMost < mLogNegligible)
            return;

        if (!nearer.empty() && !keepPossiblyNearer(nearer, span, centre, size * cellSize / 2))
            return;
        CellRule rule = nearer.empty() ? ruleFor(estimate.roughness * cellSize) : AllSubcells;
        if (rule != Centre && refined == Span::Part) {
            if (isSurelyRefined(span))
                refined = Span::Full;
            else // it is the cell centres that decide, so the square is half a cell smaller all round
                refined = mFrame.refinedIn(centre, (size - 1) * cellSize / 2, mModel.refinement);
        }
        if (refined == Span::None)
            rule = Centre;
        if (size == 1 && !nearer.empty()) {
            mContested.push_back({block, rule, std::move(nearer)});
            return;
        }
        const bool hasOneRule = nearer.empty() && (rule == Centre || refined == Span::Full);
        if (hasOneRule && Interpolation::serves(size, estimate.roughness * cellSize)) {
            mBlocks[rule].interpolated.push_back({column, row, size, size});
            return;
        }
        if (size == 1 || (hasOneRule && size <= largestBlock[rule])) {
            mBlocks[rule].sampled.push_back(block);
            return;
        }
        const int half = size / 2;
        for (const int up : {0, half})
            for (const int right : {0, half})
                visit(column + right, row + up, half, refined, nearer);
    }

    /// Tells whether the piece in hand alone puts the whole block in the refinement area, which spares asking the
    /// others.
    bool isSurelyRefined(const Span &span) const {
        return span.cover == Span::Full && span.sMost < mModel.refinement.along - onBoundary &&
               span.tMost < mModel.refinement.across - onBoundary;
    }

    const RiskModel &mModel;
    const Frame &mFrame;
    Window mWindow;
    const Term *mTerm = nullptr;
    const Piece *mPiece = nullptr;
    double mLogNegligible = 0;
    std::array<Blocks, cellRuleCount> mBlocks;
    std::vector<Contested> mContested;
};

LocationSampler::LocationSampler(const RiskModel &model, double riskBudget, Progress progress)
    : mModel(model), mProgress(std::move(progress)), mSamples(samplePoints(model.cellSize, model.refinement.subcells)) {
    for (const Source &source : model.sources) {
        // A cell's risk is at most the strength times the highest density nearby; every skip gets an equal share.
        const auto skips =
            static_cast<double>(model.sources.size() * source.frame.pieces.size() * source.density.across.size());
        const double strength = source.strength() * std::max(source.meteoFactor, 1.0);
        mPrepared.push_back({termsOf(source.density), std::log(riskBudget / (skips * strength)),
                             singularCells(source.frame, model.cellSize)});
    }
}

void LocationSampler::sample(std::size_t source, Patch &probabilities) const {
    probabilities.clear();
    addAll(source, probabilities);
    for (const Window &cell : mPrepared[source].arcCentres)
        if (probabilities.window().contains(cell.column, cell.row))
            smoothArcCentre(source, cell, probabilities);
}

void LocationSampler::addAll(std::size_t source, Patch &probabilities) const {
    const Frame &frame = mModel.sources[source].frame;
    Walk walk(mModel, frame, probabilities.window());
    for (const Piece &piece : frame.pieces) {
        mProgress.throwIfCancelled();
        for (const Term &term : mPrepared[source].terms) {
            const auto &blocks = walk.blocksFor(term, piece, mPrepared[source].logNegligible);
            for (std::size_t rule = 0; rule < cellRuleCount; ++rule) {
                const auto &[sampled, interpolated] = blocks[rule];
                if (!sampled.empty())
                    addSampled(term, piece, mSamples[rule], sampled, mModel.cellSize, probabilities);
                if (!interpolated.empty())
                    addInterpolated(term, piece, mSamples[rule], interpolated, mModel.cellSize, probabilities);
            }
            for (const auto &[cell, rule, nearer] : walk.contested()) {
                const Point centre = cellCentre(cell.column, cell.row, mModel.cellSize);
                const double probability = probabilityWhereNearest(term, piece, nearer, centre, mSamples[rule]);
                *probabilities.at(cell.column, cell.row) += static_cast<float>(probability);
                probabilities.markUsed(cell.row, {cell.column, cell.endColumn()});
            }
        }
    }
}

void LocationSampler::smoothArcCentre(std::size_t source, const Window &cell, Patch &probabilities) const {
    Patch around(cell.expandedBy(1));
    addAll(source, around);
    *around.at(cell.column, cell.row) = 0;
    *probabilities.at(cell.column, cell.row) = static_cast<float>(sumOver(around, around.window()) / 8);
    probabilities.markUsed(cell.row, {cell.column, cell.endColumn()});
}

} // namespace airportrisk
