#pragma once

#include "engine/common/progress.h"
#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/patch.h"
#include "engine/risk/sampling/term.h"
#include "engine/risk/sources.h"

namespace airportrisk {

/// The most risk, summed over all sources, that a cell may lose to skipped work: a fifth of the absolute tolerance.
constexpr double negligibleRisk = 2e-14;

/// Gives the location probabilities of a model's sources (3.4). Safe to share between threads.
class LocationSampler {
public:
    explicit LocationSampler(const RiskModel &model, double riskBudget = negligibleRisk, Progress progress = {});

    /// Replaces the contents of the patch.
    void sample(std::size_t source, Patch &probabilities) const;

    const RiskModel &model() const { return mModel; }

private:
    class Walk;
    struct Prepared {
        std::vector<Term> terms;
        double logNegligible = 0;       ///< of the density of one term on one piece
        std::vector<Window> arcCentres; ///< the singular cells of 3.4.3
    };

    void addAll(std::size_t source, Patch &probabilities) const;
    void smoothArcCentre(std::size_t source, const Window &cell, Patch &probabilities) const;

    const RiskModel &mModel;
    Progress mProgress;
    std::array<std::vector<SamplePoint>, cellRuleCount> mSamples;
    std::vector<Prepared> mPrepared;
};

} // namespace airportrisk
