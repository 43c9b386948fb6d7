#pragma once

#include "engine/common/progress.h"
#include "engine/zones/airfield.h"

// The narrow offshoots of a contour, which rule 4 of 6.1 allows to be cut off.
namespace airportrisk {

/// The width under which a tail is cut: 60 m, or 2 % of its distance from the runway end.
enum class TailRule : std::uint8_t { SixtyMetres, TwoPercent, None };

/// The offshoots of one contour, by their kind.
struct Spurs {
    std::vector<Shape> tails;
    std::vector<Shape> wings; ///< those that stand out sideways from a runway end, where no traffic flies
};

/// Returns all that lies past the last place where a circle of the rule's width still fits, cut straight across. A tail
/// that is already narrow at the runway end is cut there.
Spurs spursOf(const Shape &contour, TailRule rule, const Airfield &airfield, const Progress &progress = {});

} // namespace airportrisk
