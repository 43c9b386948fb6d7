#pragma once

#include "engine/common/message.h"
#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// Warns of what makes any result of this model doubtful: a density whose location probabilities sum to over 1.25, and
/// a route that ends too soon. Only the cells that can show it are calculated.
std::vector<Message> riskWarnings(const Scenario &scenario, const RiskCalculator &calculator,
                                  const Progress &progress = {});

} // namespace airportrisk
