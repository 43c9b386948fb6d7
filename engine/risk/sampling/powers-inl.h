// Logarithms and powers to base 2, without the special cases that make up half the cost of a library's.
// Highway includes this file once per instruction set, hence the toggling guard.
#if defined(AIRPORTRISK_POWERS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_POWERS_INL_H
#undef AIRPORTRISK_POWERS_INL_H
#else
#define AIRPORTRISK_POWERS_INL_H
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr int mantissaBits = 23;

/// Returns log2(x) to 3e-7, for a normal x above 0. It uses a minimax polynomial between the roots of 1/2 and 2.
template <typename Tag, typename Vector>
HWY_INLINE Vector logTwo(Tag d, Vector x) {
    const hn::RebindToSigned<Tag> whole;
    const auto bits = hn::BitCast(whole, x);
    const auto exponent = hn::ShiftRight<mantissaBits>(hn::Sub(bits, hn::BitCast(whole, hn::Set(d, 0.70710678F))));
    const auto f = hn::Sub(hn::BitCast(d, hn::Sub(bits, hn::ShiftLeft<mantissaBits>(exponent))), hn::Set(d, 1.0F));
    const auto square = hn::Mul(f, f);
    const auto low = hn::MulAdd(f, hn::Set(d, -0.721375871F), hn::Set(d, 1.44269973F));
    const auto middle = hn::MulAdd(f, hn::Set(d, -0.358961855F), hn::Set(d, 0.480465032F));
    const auto high = hn::MulAdd(square, hn::Set(d, 0.170634351F),
                                 hn::MulAdd(f, hn::Set(d, -0.272697891F), hn::Set(d, 0.297262616F)));
    return hn::MulAdd(hn::MulAdd(hn::MulAdd(high, square, middle), square, low), f, hn::ConvertTo(d, exponent));
}

/// Returns 2^x to 3e-6 of the result, for x from -120 to 120. It uses a minimax polynomial from -1/2 to 1/2.
template <typename Tag, typename Vector>
HWY_INLINE Vector powerOfTwo(Tag d, Vector x) {
    const hn::RebindToSigned<Tag> whole;
    const auto exponent = hn::NearestInt(x);
    const auto f = hn::Sub(x, hn::ConvertTo(d, exponent));
    const auto square = hn::Mul(f, f);
    const auto low = hn::MulAdd(f, hn::Set(d, 0.693121815F), hn::Set(d, 0.999999261F));
    const auto high = hn::MulAdd(square, hn::Set(d, 0.00957010143F),
                                 hn::MulAdd(f, hn::Set(d, 0.0559178603F), hn::Set(d, 0.240247448F)));
    return hn::BitCast(
        d, hn::Add(hn::BitCast(whole, hn::MulAdd(high, square, low)), hn::ShiftLeft<mantissaBits>(exponent)));
}

} // namespace airportrisk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
