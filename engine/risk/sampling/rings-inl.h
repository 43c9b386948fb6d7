// Convolves one patch with many stencils. Highway includes this file once per instruction set, hence the toggling
// guard.
#if defined(AIRPORTRISK_RINGS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_RINGS_INL_H
#undef AIRPORTRISK_RINGS_INL_H
#else
#define AIRPORTRISK_RINGS_INL_H
#endif

#include "engine/risk/sampling/convolution-inl.h"

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

/// The eight mirror images of the offset (inner, outer) from a cell, which every stencil weighs alike. So they are
/// summed once for all stencils.
struct Ring {
    int inner;
    int outer;
};

/// The stencils that are applied together, each in a register of its own.
constexpr std::size_t stencilsAtOnce = 4;

/// Returns the rings that any of the stencils gives a weight.
inline std::vector<Ring> ringsOf(const std::vector<Stencil> &stencils) {
    std::vector<Ring> rings;
    for (int outer = 0; outer <= stencils.front().reach; ++outer) {
        for (int inner = 0; inner <= outer; ++inner) {
            const auto hasWeight = [&](const Stencil &stencil) { return stencil.at(inner, outer) != 0; };
            if (std::any_of(stencils.begin(), stencils.end(), hasWeight))
                rings.push_back({inner, outer});
        }
    }
    return rings;
}

/// Returns how many of a ring's eight images fall on each of its cells.
inline float imagesPerCell(const Ring &ring) {
    if (ring.outer == 0)
        return 8;
    return ring.inner == 0 || ring.inner == ring.outer ? 2 : 1;
}

/// Returns the weights by group of stencils, then by ring, and then by stencil. Zeros fill up the last group.
inline std::vector<float> weightsByRing(const std::vector<Stencil> &stencils, const std::vector<Ring> &rings) {
    std::vector<float> weights;
    weights.reserve((stencils.size() + stencilsAtOnce) * rings.size());
    for (std::size_t first = 0; first < stencils.size(); first += stencilsAtOnce)
        for (const Ring &ring : rings)
            for (std::size_t index = first; index < first + stencilsAtOnce; ++index)
                weights.push_back(
                    index < stencils.size() ? stencils[index].at(ring.inner, ring.outer) / imagesPerCell(ring) : 0);
    return weights;
}

/// For each distance up to the reach, stores the sum of the two rows that far above and below `centre`.
inline void sumRowPairs(const float *centre, std::ptrdiff_t stride, int length, int reach, float *pairs,
                        std::ptrdiff_t pairStride) {
    const hn::CappedTag<float, 16> d;
    for (int apart = 0; apart <= reach; ++apart)
        for (int x = 0; x < length; x += static_cast<int>(hn::Lanes(d)))
            hn::Store(hn::Add(hn::LoadU(d, centre + x + apart * stride), hn::LoadU(d, centre + x - apart * stride)), d,
                      pairs + apart * pairStride + x);
}

/// Stores the sum of each ring around one vector of cells, a cache line apart. `pairs` points at the first of those
/// cells.
HWY_INLINE void sumRings(const std::vector<Ring> &rings, const float *pairs, std::ptrdiff_t pairStride, float *sums) {
    const hn::CappedTag<float, 16> d;
    for (const Ring &ring : rings) {
        const float *nearRows = pairs + ring.inner * pairStride;
        const float *farRows = pairs + ring.outer * pairStride;
        const auto wide = hn::Add(hn::LoadU(d, nearRows - ring.outer), hn::LoadU(d, nearRows + ring.outer));
        const auto tall = hn::Add(hn::LoadU(d, farRows - ring.inner), hn::LoadU(d, farRows + ring.inner));
        hn::Store(hn::Add(wide, tall), d, sums);
        sums += Patch::lineLength;
    }
}

/// Adds the weighted sums of the rings to one group of rows, at the vector of cells that starts at `x`.
HWY_INLINE void addRings(const float *sums, const float *weights, std::size_t rings, float *const *rows, int x) {
    const hn::CappedTag<float, 16> d;
    auto s0 = hn::Zero(d), s1 = s0, s2 = s0, s3 = s0;
    for (std::size_t ring = 0; ring < rings; ++ring, weights += stencilsAtOnce) {
        const auto sum = hn::Load(d, sums + ring * Patch::lineLength);
        s0 = hn::MulAdd(sum, hn::Set(d, weights[0]), s0);
        s1 = hn::MulAdd(sum, hn::Set(d, weights[1]), s1);
        s2 = hn::MulAdd(sum, hn::Set(d, weights[2]), s2);
        s3 = hn::MulAdd(sum, hn::Set(d, weights[3]), s3);
    }
    hn::Store(hn::Add(s0, hn::Load(d, rows[0] + x)), d, rows[0] + x);
    hn::Store(hn::Add(s1, hn::Load(d, rows[1] + x)), d, rows[1] + x);
    hn::Store(hn::Add(s2, hn::Load(d, rows[2] + x)), d, rows[2] + x);
    hn::Store(hn::Add(s3, hn::Load(d, rows[3] + x)), d, rows[3] + x);
}

/// Implements `addConvolvedByEach` for one instruction set. It works on whole cache lines. Outside the used stretch
/// that adds zeros, or else it writes to the padding past the window, which no result reads.
inline void addConvolvedByEachOnTarget(const Patch &from, const std::vector<Stencil> &stencils,
                                       const std::vector<Patch *> &to) {
    const hn::CappedTag<float, 16> d;
    const int reach = stencils.front().reach;
    const Window &window = to.front()->window();
    const std::vector<Ring> rings = ringsOf(stencils);
    const std::vector<float> weights = weightsByRing(stencils, rings);
    const std::ptrdiff_t pairStride = floorTo(window.columns + 2 * reach + 3 * Patch::lineLength, Patch::lineLength);
    const std::size_t scratchSize = pairStride * (reach + 2) + rings.size() * Patch::lineLength;
    const auto scratch = hwy::AllocateAligned<float>(scratchSize);
    std::fill_n(scratch.get(), scratchSize, 0.0F);
    float *spareRow = scratch.get(); // takes the results of the zeros that fill up the last group
    float *pairs = spareRow + pairStride;
    float *sums = pairs + pairStride * (reach + 1);
    std::vector<float *> rows((to.size() + stencilsAtOnce - 1) / stencilsAtOnce * stencilsAtOnce, spareRow);
    for (int row = window.row; row < window.endRow(); ++row) {
        Patch::Stretch used;
        for (int other = row - reach; other <= row + reach; ++other)
            used.include(from.used(other));
        const Patch::Stretch stretch = clipped(used, reach, window);
        if (stretch.isEmpty())
            continue;
        const int first = window.column + floorTo(stretch.first - window.column, Patch::lineLength);
        const int length =
            window.column + floorTo(stretch.end - window.column + Patch::lineLength - 1, Patch::lineLength) - first;
        sumRowPairs(from.at(first - reach, row), from.stride(), length + 2 * reach, reach, pairs, pairStride);
        for (std::size_t index = 0; index < to.size(); ++index) {
            rows[index] = to[index]->at(first, row);
            to[index]->markUsed(row, stretch);
        }
        for (int x = 0; x < length; x += static_cast<int>(hn::Lanes(d))) {
            sumRings(rings, pairs + reach + x, pairStride, sums);
            for (std::size_t group = 0; group < rows.size(); group += stencilsAtOnce)
                addRings(sums, weights.data() + group * rings.size(), rings.size(), &rows[group], x);
        }
    }
}

} // namespace airportrisk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
