#pragma once

#include "engine/common/progress.h"
#include "engine/geometry/shape.h"

// The pieces that 6.1 allows to be added to a zone.
namespace airportrisk {

/// Returns the notches that a straight line of at most `longestLine` closes, if they are at most a quarter of that deep
/// (rule 8).
std::vector<Shape> notchesOf(const Shape &zone, double longestLine);

/// Borders on the ground that a zone may be extended to.
struct Boundaries {
    std::vector<Shape> parcels;
    std::vector<Line> lines;
};

/// Returns the rest of each parcel that the zone cuts, if it ends within `reach` metres, and the gaps up to the lines
/// within `reach` (rule 6).
std::vector<Shape> gapsToBoundaries(const Shape &zone, const Boundaries &boundaries, double reach,
                                    const Progress &progress = {});

} // namespace airportrisk
