// Smooth blocks, from a few nodes each. Highway includes this file once per instruction set, hence the toggling guard.
#if defined(AIRPORTRISK_INTERPOLATION_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_INTERPOLATION_INL_H
#undef AIRPORTRISK_INTERPOLATION_INL_H
#else
#define AIRPORTRISK_INTERPOLATION_INL_H
#endif

#include "engine/risk/sampling/interpolation.h"
#include "engine/risk/sampling/sampling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

constexpr std::size_t nodesPerBlock = Interpolation::nodeCount * Interpolation::nodeCount;

/// Returns the sum of eight vectors, each times its factor. The factors lie `step` apart.
template <typename Tag, typename Vector>
HWY_INLINE Vector blend(Tag d, const float *factors, std::size_t step, Vector v0, Vector v1, Vector v2, Vector v3,
                        Vector v4, Vector v5, Vector v6, Vector v7) {
    auto even = hn::Mul(v0, hn::Set(d, factors[0]));
    auto odd = hn::Mul(v1, hn::Set(d, factors[step]));
    even = hn::MulAdd(v2, hn::Set(d, factors[2 * step]), even);
    odd = hn::MulAdd(v3, hn::Set(d, factors[3 * step]), odd);
    even = hn::MulAdd(v4, hn::Set(d, factors[4 * step]), even);
    odd = hn::MulAdd(v5, hn::Set(d, factors[5 * step]), odd);
    even = hn::MulAdd(v6, hn::Set(d, factors[6 * step]), even);
    odd = hn::MulAdd(v7, hn::Set(d, factors[7 * step]), odd);
    return hn::Add(even, odd);
}

/// Interpolates a block from the values at its nodes, first along each row of nodes and then between those rows, and
/// adds it to the patch.
inline void spreadNodes(const float *atNodes, const Window &block, Patch &probabilities) {
    const hn::CappedTag<float, 16> d;
    constexpr std::size_t step = Interpolation::weightsPerNode;
    const float *weights = Interpolation::across(block.columns).weights.data();
    const Window part = probabilities.window().clippedTo(block);
    const std::ptrdiff_t stride = probabilities.stride();
    for (int column = part.column; column < part.endColumn(); column += static_cast<int>(hn::Lanes(d))) {
        const float *own = weights + (column - block.column);
        const auto alongRow = [&](std::size_t row) HWY_ATTR {
            const auto at = [&](std::size_t node) HWY_ATTR { return hn::LoadU(d, own + node * step); };
            return hn::IfThenElseZero(hn::FirstN(d, part.endColumn() - column),
                                      blend(d, atNodes + row * Interpolation::nodeCount, 1, at(0), at(1), at(2), at(3),
                                            at(4), at(5), at(6), at(7)));
        };
        const auto r0 = alongRow(0), r1 = alongRow(1), r2 = alongRow(2), r3 = alongRow(3);
        const auto r4 = alongRow(4), r5 = alongRow(5), r6 = alongRow(6), r7 = alongRow(7);
        float *target = probabilities.at(column, part.row);
        for (int row = part.row; row < part.endRow(); ++row, target += stride) {
            const auto value = blend(d, weights + (row - block.row), step, r0, r1, r2, r3, r4, r5, r6, r7);
            // Beside nodes that were dropped as too small, the polynomial dips under 0.
            hn::StoreU(hn::Add(hn::LoadU(d, target), hn::Max(value, hn::Zero(d))), d, target);
        }
    }
    for (int row = part.row; row < part.endRow(); ++row)
        probabilities.markUsed(row, {part.column, part.endColumn()});
}

/// Implements `addInterpolated` for one instruction set.
inline void addInterpolatedOnTarget(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                                    const std::vector<Window> &blocks, double cellSize, Patch &probabilities) {
    constexpr std::size_t blocksPerBatch = batchSize / nodesPerBlock;
    const hn::CappedTag<double, Interpolation::nodeCount> d;
    Batch batch;
    for (std::size_t first = 0; first < blocks.size(); first += blocksPerBatch) {
        const std::size_t end = std::min(first + blocksPerBatch, blocks.size());
        for (std::size_t index = first; index < end; ++index) {
            const Window &block = blocks[index];
            const auto &nodes = Interpolation::across(block.columns).nodes;
            for (const double north : nodes) {
                for (std::size_t i = 0; i < nodes.size(); i += hn::Lanes(d)) {
                    const auto columns = hn::Add(hn::LoadU(d, &nodes[i]), hn::Set(d, block.column));
                    hn::Store(hn::MulSub(columns, hn::Set(d, cellSize), hn::Set(d, piece.origin.x)), d,
                              &batch.x[batch.count + i]);
                    hn::Store(hn::Set(d, (block.row + north) * cellSize - piece.origin.y), d,
                              &batch.y[batch.count + i]);
                }
                batch.count += nodes.size();
            }
        }
        sumSamples(term, piece, samples, batch);
        for (std::size_t index = first; index < end; ++index)
            spreadNodes(&batch.sum[(index - first) * nodesPerBlock], blocks[index], probabilities);
        batch.count = 0;
    }
}

} // namespace airportrisk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
