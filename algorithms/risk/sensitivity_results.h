#pragma once

#include "algorithms/presentation/plot.h"
#include "algorithms/risk/variants.h"
#include "engine/sensitivity/ranges.h"

namespace airportrisk {

struct Sensitivity {
    std::vector<Variant> variants;
    std::vector<VariantResult> results; ///< by variant
    std::vector<LevelBands> bands;      ///< by level

    double area(std::size_t variant, std::size_t level) const { return results[variant].contours[level].area(); }
    /// Against the base; not finite where that has no area.
    double changePercent(std::size_t variant, std::size_t level) const {
        return 100 * (area(variant, level) / area(0, level) - 1);
    }
};

/// Logs the base's warnings, and those of a variant that are of another kind.
Sensitivity runVariants(Run &run, std::vector<Variant> variants, const VariantTask &task, const Progress &progress);

void writeVariants(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity);
void writeBands(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity,
                const QgsCoordinateReferenceSystem &crs);

/// One for each level that some variant reaches.
std::vector<Plot> tornadoPlots(const Sensitivity &sensitivity);
QString rangeInWords(const Sensitivity &sensitivity, std::size_t level);
QString whatARangeIs();

} // namespace airportrisk
