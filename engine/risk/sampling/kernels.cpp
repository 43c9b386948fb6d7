#include "engine/risk/sampling/kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/risk/sampling/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "engine/risk/sampling/convolution-inl.h"
#include "engine/risk/sampling/interpolation-inl.h"
#include "engine/risk/sampling/rings-inl.h"
#include "engine/risk/sampling/sampling-inl.h"

#if HWY_ONCE
namespace airportrisk {

HWY_EXPORT(addSampledOnTarget);
HWY_EXPORT(addInterpolatedOnTarget);
HWY_EXPORT(addConvolvedOnTarget);
HWY_EXPORT(addConvolvedByEachOnTarget);
HWY_EXPORT(addScaledOnTarget);
HWY_EXPORT(sumOverOnTarget);

void addSampled(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                const std::vector<Window> &blocks, double cellSize, Patch &probabilities) {
    HWY_DYNAMIC_DISPATCH(addSampledOnTarget)(term, piece, samples, blocks, cellSize, probabilities);
}

void addInterpolated(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                     const std::vector<Window> &blocks, double cellSize, Patch &probabilities) {
    HWY_DYNAMIC_DISPATCH(addInterpolatedOnTarget)(term, piece, samples, blocks, cellSize, probabilities);
}

void addConvolved(const Patch &from, const Stencil &stencil, Patch &to, Patch *scaled, float factor) {
    HWY_DYNAMIC_DISPATCH(addConvolvedOnTarget)(from, stencil, to, scaled, factor);
}

void addConvolvedByEach(const Patch &from, const std::vector<Stencil> &stencils, const std::vector<Patch *> &to) {
    HWY_DYNAMIC_DISPATCH(addConvolvedByEachOnTarget)(from, stencils, to);
}

void addScaled(const Patch &from, float factor, Patch &to) {
    HWY_DYNAMIC_DISPATCH(addScaledOnTarget)(from, factor, to);
}

double sumOver(const Patch &patch, const Window &part) {
    return HWY_DYNAMIC_DISPATCH(sumOverOnTarget)(patch, part);
}

} // namespace airportrisk
#endif
