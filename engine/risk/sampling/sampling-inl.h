// Densities at sample points. Highway includes this file once per instruction set, hence the toggling guard.
#if defined(AIRPORTRISK_SAMPLING_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AIRPORTRISK_SAMPLING_INL_H
#undef AIRPORTRISK_SAMPLING_INL_H
#else
#define AIRPORTRISK_SAMPLING_INL_H
#endif

#include "engine/risk/sampling/kernels.h"
#include "engine/risk/sampling/powers-inl.h"

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace airportrisk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The cells that go through the stages together.
constexpr std::size_t batchSize = 256;

/// Cells on their way through the stages, small enough for the first-level cache. Geometry is in double precision,
/// because it decides sides and s near 0; the densities are smooth in (s, t), and single precision serves them.
struct Batch {
    template <typename Number>
    using Column = std::array<Number, batchSize + Patch::padding>;

    /// Cells that lie side by side in a row of the patch, to which their sums go.
    struct Run {
        float *target;
        std::size_t length;
    };

    alignas(64) Column<double> x; ///< cell centres, relative to the piece's origin
    alignas(64) Column<double> y;
    alignas(64) Column<float> s; ///< 0 outside the piece
    alignas(64) Column<float> t;
    alignas(64) Column<float> logDensity; ///< to base 2
    alignas(64) Column<float> sum;
    std::array<Run, batchSize> runs;
    std::size_t runCount = 0;
    std::size_t count = 0;
};

/// Fills in (s, t) for the sample point at `offset` in each cell of the batch. On an arc, `measureAlongArc` must
/// follow.
template <Piece::Kind Kind>
void project(const Piece &given, const Lateral &lateral, Point offset, Batch &batch) {
    const hn::CappedTag<double, 8> d;
    const hn::Rebind<float, decltype(d)> narrow;
    const Piece piece = given;
    const auto zero = hn::Zero(d);
    const auto widest = hn::Set(d, lateral.kind == Lateral::Block ? lateral.scale0 / 2 + onBoundary : infinity);
    const auto leastRadius = hn::Set(d, lateral.scale0);
    const std::size_t count = batch.count;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const auto x = hn::Add(hn::Load(d, &batch.x[i]), hn::Set(d, offset.x));
        auto y = hn::Add(hn::Load(d, &batch.y[i]), hn::Set(d, offset.y));
        const auto squared = hn::MulAdd(x, x, hn::Mul(y, y));
        if (Kind == Piece::Wedge) // the helipad itself has bearing 0
            y = hn::IfThenElse(hn::Lt(squared, hn::Set(d, onBoundary * onBoundary)), leastRadius, y);
        const auto pastStart =
            hn::MulAdd(x, hn::Set(d, piece.start.normal.x),
                       hn::MulAdd(y, hn::Set(d, piece.start.normal.y), hn::Set(d, piece.start.offset)));
        const auto pastEnd = hn::MulAdd(x, hn::Set(d, piece.end.normal.x),
                                        hn::MulAdd(y, hn::Set(d, piece.end.normal.y), hn::Set(d, piece.end.offset)));
        const auto along = hn::MulAdd(x, hn::Set(d, piece.direction.x), hn::Mul(y, hn::Set(d, piece.direction.y)));
        const auto across =
            hn::Abs(hn::MulSub(y, hn::Set(d, piece.direction.x), hn::Mul(x, hn::Set(d, piece.direction.y))));

        auto s = hn::Set(d, piece.s0);
        auto t = zero;
        if (Kind == Piece::Straight) { // eq. 30, 31
            s = hn::Add(s, along);
            t = across;
        } else if (Kind == Piece::Arc) { // for now s holds tan(angle / 2), kept above 0
            const auto radius = hn::Sqrt(squared);
            s = hn::Max(hn::Div(across, hn::Max(hn::Add(radius, along), hn::Set(d, onBoundary))), hn::Set(d, 1e-20));
            t = hn::Abs(hn::Sub(radius, hn::Set(d, piece.radius)));
        } else if (Kind == Piece::Corner) {
            t = hn::Sqrt(squared);
        } else {
            s = hn::Max(hn::Sqrt(squared), leastRadius);
        }
        const auto inside = hn::And(hn::And(hn::Ge(pastStart, zero), hn::Lt(pastEnd, zero)), hn::Le(t, widest));
        hn::Store(hn::DemoteTo(narrow, hn::IfThenElseZero(inside, s)), narrow, &batch.s[i]);
        hn::Store(hn::DemoteTo(narrow, t), narrow, &batch.t[i]);
    }
}

/// Turns the tangent of half the angle, which `project` left in s, into the distance along the route (eq. 36).
inline void measureAlongArc(const Piece &arc, Batch &batch) {
    const hn::CappedTag<float, 16> d;
    const auto diameter = hn::Set(d, static_cast<float>(2 * arc.radius));
    const auto s0 = hn::Set(d, static_cast<float>(arc.s0));
    for (std::size_t i = 0; i < batch.count; i += hn::Lanes(d)) {
        const auto tangent = hn::Load(d, &batch.s[i]);
        hn::Store(hn::IfThenElseZero(hn::Gt(tangent, hn::Zero(d)), hn::MulAdd(hn::Atan(d, tangent), diameter, s0)), d,
                  &batch.s[i]);
    }
}

/// Fills a vector of floats with one value.
template <typename Tag>
HWY_INLINE hn::Vec<Tag> constant(Tag d, double value) {
    return hn::Set(d, static_cast<float>(value));
}

/// Adds `weight` times the term's density at each (s, t) to the batch's sums. It sums the logarithms of both
/// distributions, so that their product costs one power. Each stage is a loop of its own, short enough for the
/// processor to overlap its rounds.
template <Lateral::Kind Kind>
void addDensities(const Term &term, float weight, Batch &batch) {
    const hn::CappedTag<float, 16> d;
    constexpr double log2OfE = 1.4426950408889634;
    const auto tiny = constant(d, 1e-20); // stands in for 0 in a logarithm or a divisor
    const auto highest = constant(d, 86); // smaller densities are dropped before they turn denormal
    const auto lowest = hn::Neg(highest);
    const auto toBaseTwo = constant(d, log2OfE);
    const auto logScale = constant(d, term.along.logScale * log2OfE);
    const auto logFactor = constant(d, term.logFactor * log2OfE);
    const std::size_t count = batch.count;
    if (term.along.kind == Longitudinal::Weibull) { // eq. 5
        const auto shape = constant(d, term.along.shape);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            const auto x = hn::Sub(logTwo(d, hn::Max(hn::Load(d, &batch.s[i]), tiny)), logScale);
            const auto logPower = hn::Mul(shape, x);
            const auto power = powerOfTwo(d, hn::Min(hn::Max(logPower, lowest), highest));
            hn::Store(hn::NegMulAdd(toBaseTwo, power, hn::Add(hn::Sub(logFactor, x), logPower)), d,
                      &batch.logDensity[i]);
        }
    } else { // eq. 8
        const auto narrowness = constant(d, 0.5 / (term.along.shape * term.along.shape * log2OfE));
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            const auto x = hn::Sub(logTwo(d, hn::Max(hn::Load(d, &batch.s[i]), tiny)), logScale);
            hn::Store(hn::NegMulAdd(hn::Mul(narrowness, x), x, hn::Sub(logFactor, x)), d, &batch.logDensity[i]);
        }
    }
    const auto scale0 = constant(d, term.across.scale0);
    const auto scale1 = constant(d, term.across.scale1);
    if (Kind == Lateral::Laplace) { // eq. 6
        const auto exponent = constant(d, 1 / term.across.shape);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            const auto z = hn::Div(hn::Load(d, &batch.t[i]), hn::MulAdd(scale1, hn::Load(d, &batch.s[i]), scale0));
            const auto power =
                powerOfTwo(d, hn::Min(hn::Max(hn::Mul(exponent, logTwo(d, hn::Max(z, tiny))), lowest), highest));
            hn::Store(hn::NegMulAdd(toBaseTwo, power, hn::Load(d, &batch.logDensity[i])), d, &batch.logDensity[i]);
        }
    }
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const auto s = hn::Load(d, &batch.s[i]);
        auto logDensity = hn::Load(d, &batch.logDensity[i]);
        auto factor = hn::Set(d, weight);
        if (Kind == Lateral::Gauss) { // eq. 7
            const auto perScale = hn::Div(constant(d, 1), hn::MulAdd(scale1, s, scale0));
            const auto z = hn::Mul(hn::Load(d, &batch.t[i]), perScale);
            factor = hn::Mul(factor, perScale);
            logDensity = hn::NegMulAdd(hn::Mul(constant(d, log2OfE / 2), z), z, logDensity);
        } else if (Kind != Lateral::Block) {
            factor = hn::Div(factor, Kind == Lateral::Laplace ? hn::MulAdd(scale1, s, scale0) : hn::Max(s, tiny));
        }
        const auto counts = hn::And(hn::Gt(s, hn::Zero(d)), hn::Gt(logDensity, lowest));
        const auto density = powerOfTwo(d, hn::IfThenElseZero(counts, logDensity));
        hn::Store(hn::MulAdd(density, hn::IfThenElseZero(counts, factor), hn::Load(d, &batch.sum[i])), d,
                  &batch.sum[i]);
    }
}

/// Sets the batch's sums to the location probability of each of its cells.
inline void sumSamples(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples, Batch &batch) {
    constexpr std::array projections{project<Piece::Straight>, project<Piece::Arc>, project<Piece::Corner>,
                                     project<Piece::Wedge>};
    constexpr std::array densities{addDensities<Lateral::Gauss>, addDensities<Lateral::Laplace>,
                                   addDensities<Lateral::Block>, addDensities<Lateral::Radial>};
    while (batch.count % 16 != 0) { // whole vectors, of defined values
        batch.x[batch.count] = batch.x[0];
        batch.y[batch.count] = batch.y[0];
        ++batch.count;
    }
    std::fill_n(batch.sum.begin(), batch.count + 16, 0.0F);
    for (const SamplePoint &sample : samples) {
        projections[piece.kind](piece, term.across, sample.offset, batch);
        if (piece.kind == Piece::Arc)
            measureAlongArc(piece, batch);
        densities[term.across.kind](term, sample.weight * static_cast<float>(piece.weight), batch);
    }
}

/// Samples the batch, adds its sums to the patch that its runs point into, and empties it.
inline void flush(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples, Batch &batch) {
    const hn::CappedTag<float, 16> d;
    sumSamples(term, piece, samples, batch);
    const float *sum = batch.sum.data();
    for (std::size_t index = 0; index < batch.runCount; ++index) {
        const auto [target, length] = batch.runs[index];
        std::size_t i = 0;
        for (; i + hn::Lanes(d) <= length; i += hn::Lanes(d))
            hn::StoreU(hn::Add(hn::LoadU(d, target + i), hn::LoadU(d, sum + i)), d, target + i);
        for (; i < length; ++i)
            target[i] += sum[i];
        sum += length;
    }
    batch.count = batch.runCount = 0;
}

/// Implements `addSampled` for one instruction set. No block is wider than a batch.
inline void addSampledOnTarget(const Term &term, const Piece &piece, const std::vector<SamplePoint> &samples,
                               const std::vector<Window> &blocks, double cellSize, Patch &probabilities) {
    const hn::CappedTag<double, 8> d;
    const auto centres = hn::Iota(d, 0.5);
    Batch batch;
    for (const Window &block : blocks) {
        const auto length = static_cast<std::size_t>(block.columns);
        for (int row = block.row; row < block.endRow(); ++row) {
            if (batch.count + length > batchSize)
                flush(term, piece, samples, batch);
            const auto y = hn::Set(d, (row + 0.5) * cellSize - piece.origin.y);
            for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
                const auto columns = hn::Add(centres, hn::Set(d, block.column + static_cast<double>(i)));
                hn::StoreU(hn::MulSub(columns, hn::Set(d, cellSize), hn::Set(d, piece.origin.x)), d,
                           &batch.x[batch.count + i]);
                hn::StoreU(y, d, &batch.y[batch.count + i]);
            }
            batch.runs[batch.runCount++] = {probabilities.at(block.column, row), length};
            batch.count += length;
            probabilities.markUsed(row, {block.column, block.endColumn()});
        }
    }
    if (batch.count > 0)
        flush(term, piece, samples, batch);
}

} // namespace airportrisk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
