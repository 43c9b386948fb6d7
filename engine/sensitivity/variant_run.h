#pragma once

#include "engine/receptors/receptors.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {

/// What is the same in all variants.
struct VariantTask {
    std::vector<double> levels;
    std::optional<Box> extent;
    double cellSize = 25;
    std::vector<Footprint> receptors;
};

/// The outcome of one variant: a run with one assumption changed.
struct VariantResult {
    std::vector<Contour> contours; ///< polygons only, by level
    std::vector<ReceptorRisk> receptors;
    std::vector<Message> warnings;
};

/// Calculates one variant. The airport and the receptors are moved by `offset` against the grid, and the contours are
/// moved back.
VariantResult runVariant(const Scenario &scenario, Point offset, const VariantTask &task, Checks checks,
                         const Progress &progress);

} // namespace airportrisk
