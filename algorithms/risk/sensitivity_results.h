#pragma once

#include "algorithms/presentation/plot.h"
#include "algorithms/risk/variants.h"
#include "engine/sensitivity/ranges.h"

namespace airportrisk {

/// The outcome of calculating all variants. The first variant is the base: the run as it was given. Levels are
/// addressed by their index, highest first.
struct Sensitivity {
    std::vector<Variant> variants;
    std::vector<VariantResult> results; ///< by variant
    std::vector<LevelBands> bands;      ///< by level

    /// Returns the area inside a variant's contour, in m².
    double area(std::size_t variant, std::size_t level) const { return results[variant].contours[level].area(); }
    /// Returns how much larger a variant's contour is than the base's. It is not finite where the base has no area.
    double changePercent(std::size_t variant, std::size_t level) const {
        return 100 * (area(variant, level) / area(0, level) - 1);
    }
};

/// Calculates every variant. It passes on all warnings of the base, and of the other variants those of a kind that has
/// not been given yet.
Sensitivity runVariants(Run &run, std::vector<Variant> variants, const VariantTask &task, const Progress &progress);

/// Writes a table with the area of each variant at each level.
void writeVariants(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity);
/// Writes two polygons per level: what lies inside in at least one variant, and what lies inside in all.
void writeBands(Outputs &outputs, ParameterName name, const Sensitivity &sensitivity,
                const QgsCoordinateReferenceSystem &crs);

/// Makes a bar chart of the variants' changes in area, the largest at the top, for each level that some variant
/// reaches.
std::vector<Plot> tornadoPlots(const Sensitivity &sensitivity);
/// Says in two sentences how far the area at one level varies.
QString rangeInWords(const Sensitivity &sensitivity, std::size_t level);
/// Returns the caveat that goes with every range: it is no confidence interval.
QString whatARangeIs();

} // namespace airportrisk
