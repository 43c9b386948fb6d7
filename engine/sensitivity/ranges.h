#pragma once

#include "engine/sensitivity/variant_run.h"

// What the variants have in common, and where they differ. The first variant is the base.
namespace airportrisk {

/// The areas that the variants agree and disagree on, at one level.
struct LevelBands {
    Contour certain;  ///< inside in all variants
    Contour possible; ///< inside in some; it holds the certain band
};

/// Returns the bands of each level. There is at least one variant, and all have the same levels.
std::vector<LevelBands> bandsOf(const std::vector<VariantResult> &variants, const Progress &progress = {});

/// Whether a receptor is inside a contour in no variant, in some, or in all.
enum class Band : std::uint8_t { Outside, Possible, Certain };

/// A receptor against one legal level. The risks are those that the level is held to.
struct ReceptorRange {
    double base = 0;
    double lowest = 0;
    double highest = 0;
    Band band = Band::Outside;
    std::vector<std::size_t> differing; ///< the variants that put it on the other side of the line than the base
    /// Of those, the one that moves its risk most. Without any, the variant that comes nearest to it.
    std::size_t deciding = 0;
};

/// Compares one receptor across the variants, against the level of `zone`.
ReceptorRange rangeOf(const std::vector<VariantResult> &variants, std::size_t receptor, Zone zone);

} // namespace airportrisk
