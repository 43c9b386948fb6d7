// Sums over patches. Highway includes this file once per instruction set, hence the toggling guard.
#if defined(AIRPORTRISK_CONVOLUTION_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_CONVOLUTION_INL_H
#undef AIRPORTRISK_CONVOLUTION_INL_H
#else
#define AIRPORTRISK_CONVOLUTION_INL_H
#endif

#include "engine/risk/kernels.h"

#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline Patch::Stretch clipped(const Patch::Stretch &stretch, int margin, const Window &window) {
    if (stretch.isEmpty())
        return stretch;
    return {std::max(stretch.first - margin, window.column), std::min(stretch.end + margin, window.endColumn())};
}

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

/// One row of a convolution, in two passes that use the stencil's mirror symmetry: first the weighted sum down each of
/// its columns, then the sum of those across. `Reach` is the stencil's reach, so that the loops unroll, or -1 for any.
template <int Reach>
void convolveRow(const float *from, std::ptrdiff_t stride, int length, const Stencil &stencil,
                 float *HWY_RESTRICT columns, std::ptrdiff_t columnStride, float *HWY_RESTRICT result) {
    const hn::CappedTag<float, 16> d;
    const int reach = Reach < 0 ? stencil.reach : Reach;
    const auto lanes = static_cast<int>(hn::Lanes(d));
    const float *HWY_RESTRICT weights = stencil.weights.data();
    for (int x = 0; x < length + 2 * reach; x += lanes) {
        const float *HWY_RESTRICT centre = from + x - reach;
        HWY_UNROLL(8)
        for (int i = 0; i <= reach; ++i) {
            auto sum = hn::Mul(hn::LoadU(d, centre), hn::Set(d, weights[i]));
            HWY_UNROLL(8)
            for (int j = 1; j <= reach; ++j) {
                const auto pair = hn::Add(hn::LoadU(d, centre + j * stride), hn::LoadU(d, centre - j * stride));
                sum = hn::MulAdd(pair, hn::Set(d, weights[j * (reach + 1) + i]), sum);
            }
            hn::Store(sum, d, columns + i * columnStride + x);
        }
    }
    for (int x = 0; x < length; x += lanes) {
        const float *centre = columns + x + reach;
        auto sum = hn::LoadU(d, centre);
        HWY_UNROLL(8)
        for (int i = 1; i <= reach; ++i)
            sum = hn::Add(
                sum, hn::Add(hn::LoadU(d, centre + i * columnStride - i), hn::LoadU(d, centre + i * columnStride + i)));
        hn::Store(sum, d, result + x);
    }
}

inline void addConvolvedOnTarget(const Patch &from, const Stencil &stencil, Patch &to, Patch *scaled, float factor) {
    constexpr std::array unrolled{convolveRow<0>, convolveRow<1>, convolveRow<2>, convolveRow<3>,
                                  convolveRow<4>, convolveRow<5>, convolveRow<6>, convolveRow<-1>};
    const auto convolve = unrolled[std::min<std::size_t>(stencil.reach, unrolled.size() - 1)];
    const Window &window = to.window();
    const std::ptrdiff_t columnStride = floorTo(window.columns + 2 * stencil.reach + 32, 16);
    const auto scratch = hwy::AllocateAligned<float>(columnStride * (stencil.reach + 2));
    std::fill_n(scratch.get(), columnStride * (stencil.reach + 2), 0.0F);
    float *result = scratch.get();
    for (int row = window.row; row < window.endRow(); ++row) {
        Patch::Stretch used;
        for (int near = row - stencil.reach; near <= row + stencil.reach; ++near)
            used.include(from.used(near));
        const Patch::Stretch stretch = clipped(used, stencil.reach, window);
        if (stretch.isEmpty())
            continue;
        convolve(from.at(stretch.first, row), from.stride(), stretch.end - stretch.first, stencil,
                 result + columnStride, columnStride, result);
        addToRow(result, 1, stretch, row, to);
        if (scaled != nullptr)
            addToRow(result, factor, stretch, row, *scaled);
    }
}

inline void addScaledOnTarget(const Patch &from, float factor, Patch &to) {
    for (int row = to.window().row; row < to.window().endRow(); ++row)
        if (const Patch::Stretch stretch = clipped(from.used(row), 0, to.window()); !stretch.isEmpty())
            addToRow(from.at(stretch.first, row), factor, stretch, row, to);
}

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
