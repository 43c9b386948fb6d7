// Sums over patches. Highway includes this file once per instruction set, hence the toggling guard.
#if defined(AIRPORTRISK_CONVOLUTION_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_CONVOLUTION_INL_H
#undef AIRPORTRISK_CONVOLUTION_INL_H
#else
#define AIRPORTRISK_CONVOLUTION_INL_H
#endif

#include "engine/risk/sampling/kernels.h"

#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Widens a stretch by `margin` columns at both ends, and clips it to the window. An empty one stays empty.
inline Patch::Stretch clipped(const Patch::Stretch &stretch, int margin, const Window &window) {
    if (stretch.isEmpty())
        return stretch;
    return {std::max(stretch.first - margin, window.column), std::min(stretch.end + margin, window.endColumn())};
}

/// Adds `factor` times the values to a stretch of one row.
inline void addToRow(const float *values, float factor, const Patch::Stretch &stretch, int row, Patch &to) {
    const hn::CappedTag<float, 16> d;
    const auto length = static_cast<std::size_t>(stretch.end - stretch.first);
    float *target = to.at(stretch.first, row);
    for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
        const auto value = hn::IfThenElseZero(hn::FirstN(d, length - i), hn::LoadU(d, values + i));
        hn::StoreU(hn::MulAdd(value, hn::Set(d, factor), hn::LoadU(d, target + i)), d, target + i);
    }
    to.markUsed(row, stretch);
}

/// A row is convolved in two passes that use the stencil's mirror symmetry: first the weighted sum down each of the
/// stencil's columns, for every cell, and then the sum of those across.
struct RowPass {
    const float *from;     ///< `reach` cells before the row's first, at the start of a cache line
    std::ptrdiff_t stride; ///< between the rows of `from`
    int length;            ///< of the row, in cells
    int reach;             ///< of the stencil
    const float *weights;
    float *columnSums; ///< a row of `sumStride` for each column of the stencil
    std::ptrdiff_t sumStride;
};

/// The columns of a wide stencil that are summed together, each in a register of its own.
constexpr int columnsAtOnce = 8;

/// Tells whether a disc of that reach can cover any of the cell at this offset from its own.
constexpr bool isWithinReach(int column, int row, int reach) {
    return column == 0 || row == 0 ||
           (2 * column - 1) * (2 * column - 1) + (2 * row - 1) * (2 * row - 1) < (2 * reach + 1) * (2 * reach + 1);
}

/// Adds the two rows that lie `apart` values above and below the centre, which the stencil weighs alike.
template <bool IsNeeded, typename Tag>
HWY_INLINE hn::Vec<Tag> pairAt(Tag d, const float *centre, std::ptrdiff_t apart) {
    return IsNeeded ? hn::Add(hn::Load(d, centre + apart), hn::Load(d, centre - apart)) : hn::Zero(d);
}

/// Stores the weighted sum down each column of the stencil from `Column` on. `at1` to `at5` are the pairs of rows at
/// those distances from the centre.
template <int Reach, int Column, typename Tag, typename Vector>
HWY_INLINE void storeColumnSums(Tag d, const float *weights, float *sums, std::ptrdiff_t stride, Vector centre,
                                Vector at1, Vector at2, Vector at3, Vector at4, Vector at5) {
    auto sum = hn::Mul(centre, hn::Set(d, weights[Column]));
    if constexpr (Reach >= 1 && isWithinReach(Column, 1, Reach))
        sum = hn::MulAdd(at1, hn::Set(d, weights[(Reach + 1) + Column]), sum);
    if constexpr (Reach >= 2 && isWithinReach(Column, 2, Reach))
        sum = hn::MulAdd(at2, hn::Set(d, weights[2 * (Reach + 1) + Column]), sum);
    if constexpr (Reach >= 3 && isWithinReach(Column, 3, Reach))
        sum = hn::MulAdd(at3, hn::Set(d, weights[3 * (Reach + 1) + Column]), sum);
    if constexpr (Reach >= 4 && isWithinReach(Column, 4, Reach))
        sum = hn::MulAdd(at4, hn::Set(d, weights[4 * (Reach + 1) + Column]), sum);
    if constexpr (Reach >= 5 && isWithinReach(Column, 5, Reach))
        sum = hn::MulAdd(at5, hn::Set(d, weights[5 * (Reach + 1) + Column]), sum);
    hn::Store(sum, d, sums + Column * stride);
    if constexpr (Column < Reach)
        storeColumnSums<Reach, Column + 1>(d, weights, sums, stride, centre, at1, at2, at3, at4, at5);
}

/// Does the first pass for the reaches of real aircraft on 25 m cells. Each pair of rows is loaded once, and stays in a
/// register.
template <int Reach>
void sumDownColumns(const RowPass &given) {
    const hn::CappedTag<float, 16> d;
    const RowPass pass = given;
    for (int x = 0; x < pass.length + 2 * Reach; x += static_cast<int>(hn::Lanes(d))) {
        const float *centre = pass.from + x;
        const std::ptrdiff_t up = pass.stride;
        storeColumnSums<Reach, 0>(d, pass.weights, pass.columnSums + x, pass.sumStride, hn::Load(d, centre),
                                  pairAt<(Reach >= 1)>(d, centre, up), pairAt<(Reach >= 2)>(d, centre, 2 * up),
                                  pairAt<(Reach >= 3)>(d, centre, 3 * up), pairAt<(Reach >= 4)>(d, centre, 4 * up),
                                  pairAt<(Reach >= 5)>(d, centre, 5 * up));
    }
}

/// Does the first pass for any reach. Eight columns share each pair of loads; those past the stencil's edge are summed
/// and never used.
inline void sumDownWideColumns(const RowPass &given) {
    const hn::CappedTag<float, 16> d;
    const RowPass pass = given;
    for (int i = 0; i <= pass.reach; i += columnsAtOnce) {
        int height = pass.reach;
        while (height > 0 && pass.weights[height * (pass.reach + 1) + i] == 0)
            --height;
        for (int x = 0; x < pass.length + 2 * pass.reach; x += static_cast<int>(hn::Lanes(d))) {
            auto s0 = hn::Zero(d), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
            for (int j = 0; j <= height; ++j) {
                const auto above = hn::LoadU(d, pass.from + x + j * pass.stride);
                const auto pair = j == 0 ? above : hn::Add(above, hn::LoadU(d, pass.from + x - j * pass.stride));
                const float *weights = pass.weights + j * (pass.reach + 1) + i;
                s0 = hn::MulAdd(pair, hn::Set(d, weights[0]), s0);
                s1 = hn::MulAdd(pair, hn::Set(d, weights[1]), s1);
                s2 = hn::MulAdd(pair, hn::Set(d, weights[2]), s2);
                s3 = hn::MulAdd(pair, hn::Set(d, weights[3]), s3);
                s4 = hn::MulAdd(pair, hn::Set(d, weights[4]), s4);
                s5 = hn::MulAdd(pair, hn::Set(d, weights[5]), s5);
                s6 = hn::MulAdd(pair, hn::Set(d, weights[6]), s6);
                s7 = hn::MulAdd(pair, hn::Set(d, weights[7]), s7);
            }
            float *sums = pass.columnSums + i * pass.sumStride + x;
            hn::Store(s0, d, sums);
            hn::Store(s1, d, sums + pass.sumStride);
            hn::Store(s2, d, sums + 2 * pass.sumStride);
            hn::Store(s3, d, sums + 3 * pass.sumStride);
            hn::Store(s4, d, sums + 4 * pass.sumStride);
            hn::Store(s5, d, sums + 5 * pass.sumStride);
            hn::Store(s6, d, sums + 6 * pass.sumStride);
            hn::Store(s7, d, sums + 7 * pass.sumStride);
        }
    }
}

/// Does the second pass: each cell collects the column sums of the cells within reach to its left and right.
inline void sumAcrossColumns(const RowPass &given, float *result) {
    const hn::CappedTag<float, 16> d;
    const RowPass pass = given;
    for (int x = 0; x < pass.length; x += static_cast<int>(hn::Lanes(d))) {
        const float *centre = pass.columnSums + x + pass.reach;
        auto sum = hn::LoadU(d, centre);
        for (int i = 1; i <= pass.reach; ++i)
            sum = hn::Add(sum, hn::Add(hn::LoadU(d, centre + i * pass.sumStride - i),
                                       hn::LoadU(d, centre + i * pass.sumStride + i)));
        hn::Store(sum, d, result + x);
    }
}

/// Implements `addConvolved` for one instruction set.
inline void addConvolvedOnTarget(const Patch &from, const Stencil &stencil, Patch &to, Patch *scaled, float factor) {
    constexpr std::array firstPasses{sumDownColumns<0>, sumDownColumns<1>, sumDownColumns<2>, sumDownColumns<3>,
                                     sumDownColumns<4>, sumDownColumns<5>, sumDownWideColumns};
    const int reach = stencil.reach;
    const Window &window = to.window();
    std::vector<float> weights = stencil.weights;
    weights.resize(weights.size() + columnsAtOnce);
    // Room for the lead below, for a whole vector past the row's end, and for rounding down to whole cache lines.
    constexpr int spare = 3 * Patch::lineLength;
    const std::ptrdiff_t sumStride = floorTo(window.columns + 2 * reach + spare, Patch::lineLength);
    const std::size_t scratchSize = sumStride * (reach + columnsAtOnce + 1);
    const auto scratch = hwy::AllocateAligned<float>(scratchSize);
    std::fill_n(scratch.get(), scratchSize, 0.0F);
    float *result = scratch.get();
    for (int row = window.row; row < window.endRow(); ++row) {
        Patch::Stretch used;
        for (int other = row - reach; other <= row + reach; ++other)
            used.include(from.used(other));
        const Patch::Stretch stretch = clipped(used, reach, window);
        if (stretch.isEmpty())
            continue;
        // The first pass starts this many cells early, so that its loads are aligned.
        const int lead = (stretch.first - reach - from.window().column) % Patch::lineLength;
        RowPass pass{from.at(stretch.first - reach - lead, row),
                     from.stride(),
                     stretch.end - stretch.first + lead,
                     reach,
                     weights.data(),
                     result + sumStride,
                     sumStride};
        firstPasses[std::min<std::size_t>(reach, firstPasses.size() - 1)](pass);
        pass.columnSums += lead;
        pass.length -= lead;
        sumAcrossColumns(pass, result);
        addToRow(result, 1, stretch, row, to);
        if (scaled != nullptr)
            addToRow(result, factor, stretch, row, *scaled);
    }
}

/// Implements `addScaled` for one instruction set.
inline void addScaledOnTarget(const Patch &from, float factor, Patch &to) {
    for (int row = to.window().row; row < to.window().endRow(); ++row)
        if (const Patch::Stretch stretch = clipped(from.used(row), 0, to.window()); !stretch.isEmpty())
            addToRow(from.at(stretch.first, row), factor, stretch, row, to);
}

/// Implements `sumOver` for one instruction set.
inline double sumOverOnTarget(const Patch &patch, const Window &part) {
    const hn::CappedTag<float, 16> d;
    auto sum = hn::Zero(d);
    for (int row = part.row; row < part.endRow(); ++row) {
        const Patch::Stretch stretch = clipped(patch.used(row), 0, part);
        for (int column = stretch.first; column < stretch.end; column += static_cast<int>(hn::Lanes(d)))
            sum = hn::Add(sum,
                          hn::IfThenElseZero(hn::FirstN(d, stretch.end - column), hn::LoadU(d, patch.at(column, row))));
    }
    return hn::GetLane(hn::SumOfLanes(d, sum));
}

} // namespace airportrisk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
