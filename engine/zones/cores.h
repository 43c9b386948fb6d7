#pragma once

#include "engine/common/progress.h"
#include "engine/geometry/shape.h"

// The core of a contour is where it is wide: all that circles of a given width can cover while staying inside it.
namespace airportrisk {

/// The widths under which rules 4 and 5 of 6.1 cut: in metres, and as a share of the distance from the runway end.
constexpr double narrowWidth = 60;
constexpr double narrowShare = 0.02;

/// Returns the core for circles of 60 m.
Shape sixtyMetreCoreOf(const Shape &contour);

/// Returns the core for circles as wide as 2 % of their distance from a runway end.
Shape twoPercentCoreOf(const Shape &contour, Point end, const Progress &progress);

/// Returns all of the contour where no circle of 60 m fits.
Shape narrowPartOf(const Shape &contour);

} // namespace airportrisk
