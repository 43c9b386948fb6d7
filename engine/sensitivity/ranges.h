#pragma once

#include "engine/sensitivity/variant_run.h"

// What the variants have in common, and where they differ. The first variant is the base.
namespace airportrisk {

struct LevelBands {
    Contour certain;  ///< inside in all variants
    Contour possible; ///< inside in some; it holds the certain band
};

std::vector<LevelBands> bandsOf(const std::vector<VariantResult> &variants, const Progress &progress = {});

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

ReceptorRange rangeOf(const std::vector<VariantResult> &variants, std::size_t receptor, Zone zone);

} // namespace airportrisk
