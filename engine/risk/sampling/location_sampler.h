#pragma once

#include "engine/common/progress.h"
#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/patch.h"
#include "engine/risk/sampling/term.h"
#include "engine/risk/sources.h"

namespace airportrisk {

/// The most risk, summed over all sources, that a cell may lose to skipped work: a fifth of the absolute tolerance.
constexpr double negligibleRisk = 2e-14;

/// Gives the location probabilities of a model's sources (3.4): per cell, the chance that an accident of that source
/// falls in it. It is safe to share between threads.
class LocationSampler {
public:
    /// Prepares the sources of a model, which must outlive the sampler. A cell may lose `riskBudget` of its risk to
    /// skipped work.
    explicit LocationSampler(const RiskModel &model, double riskBudget = negligibleRisk, Progress progress = {});

    /// Replaces the contents of the patch by the location probabilities of one source.
    void sample(std::size_t source, Patch &probabilities) const;

    const RiskModel &model() const { return mModel; }

private:
    class Walk;
    /// What is worked out once per source.
    struct Prepared {
        std::vector<Term> terms;
        double logNegligible = 0;       ///< the log density below which one term on one piece is skipped
        std::vector<Window> arcCentres; ///< the singular cells of 3.4.3
    };

    /// Adds the probabilities of every term on every piece of a source.
    void addAll(std::size_t source, Patch &probabilities) const;
    /// Gives the cell on an arc's centre, where s is not defined, the mean of its eight neighbours (3.4.3).
    void smoothArcCentre(std::size_t source, const Window &cell, Patch &probabilities) const;

    const RiskModel &mModel;
    Progress mProgress;
    std::array<std::vector<SamplePoint>, cellRuleCount> mSamples;
    std::vector<Prepared> mPrepared;
};

} // namespace airportrisk
