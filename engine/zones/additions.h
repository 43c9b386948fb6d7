#pragma once

#include "engine/common/progress.h"
#include "engine/geometry/shape.h"

/// The pieces that 6.1 allows to be added to a zone.
namespace airportrisk {

/// Rule 8: the notches that a straight line of at most `longestLine` closes, if they are at most a quarter of that
/// deep.
std::vector<Shape> notchesOf(const Shape &zone, double longestLine);

struct Boundaries {
    std::vector<Shape> parcels;
    std::vector<Line> lines;
};

/// Rule 6: the rest of each parcel that the zone cuts, if it ends within `reach`; and the gap up to a line within
/// `reach`.
std::vector<Shape> gapsToBoundaries(const Shape &zone, const Boundaries &boundaries, double reach,
                                    const Progress &progress = {});

} // namespace airportrisk
