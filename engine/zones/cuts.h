#pragma once

#include "engine/common/progress.h"
#include "engine/zones/airfield.h"

// The pieces of a contour that 6.1 allows to be left out.
namespace airportrisk {

/// The width under which a tail is cut: 60 m, or 2 % of its distance from the runway end.
enum class TailRule : std::uint8_t { SixtyMetres, TwoPercent, None };

/// The narrow offshoots of a contour.
struct Spurs {
    std::vector<Shape> tails;
    std::vector<Shape> wings; ///< those that stand out sideways from a runway end, where no traffic flies
};

/// Returns all that lies past the last place where a circle of the rule's width still fits, cut straight across (rule
/// 4).
Spurs spursOf(const Shape &contour, TailRule rule, const Airfield &airfield, const Progress &progress = {});

/// Returns all of the contour where no circle of 60 m fits.
Shape narrowPartOf(const Shape &contour);

/// Returns the detached parts that are in line with the contour and nowhere 60 m wide (rule 5).
std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield);

} // namespace airportrisk
