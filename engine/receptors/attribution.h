#pragma once

#include "engine/receptors/receptors.h"

namespace airportrisk {

/// One way to be hit. The accident type implies the phase.
struct Cause {
    int place = 0;
    int route = -1;
    int category = 0;
    Accident accident = Accident::Takeoff;
};

/// How much each cause adds to the risk at each receptor.
struct Attribution {
    static constexpr int others = -1;

    struct Part {
        int cause; ///< an index in `causes`, or `others`
        double risk;
    };

    std::vector<Cause> causes;
    /// Per receptor, the largest first and `others` last. They sum to its risk.
    std::vector<std::vector<Part>> parts;
};

/// Splits the risk of each receptor's highest cell. Causes with less than `leastShare` of it are taken together.
Attribution attribute(const RiskCalculator &calculator, const std::vector<ReceptorRisk> &receptors, double leastShare,
                      const Progress &progress = {});

} // namespace airportrisk
