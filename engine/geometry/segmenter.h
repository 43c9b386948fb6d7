#pragma once

#include "engine/geometry/segment_fit.h"

namespace airportrisk {

/// Cuts scattered points into the fewest runs that a line or a circle fits to within a tolerance. Lone spikes are
/// passed over.
class Segmenter {
public:
    /// Finds the runs. There are at least two points, and `tolerance` is in metres.
    Segmenter(std::vector<Point> points, double tolerance);

    /// Joins the fits of the runs into a path. An end that is kept stays on its given point, so that it still meets the
    /// next stretch.
    Path path(bool keepsStart, bool keepsEnd) const;
    /// Returns how far each of the points, as they were given, lies from that path.
    std::vector<double> missesOf(const std::vector<Point> &points, const Path &path) const;

private:
    /// The points from `first` up to and including `last`, which one line or one circle fits.
    struct Run {
        std::size_t first;
        std::size_t last;
        bool isCurved;
    };

    SegmentFit fitOf(const Run &run) const { return {mPoints, run.first, run.last, run.isCurved}; }
    /// Puts each point that stands out alone back between its neighbours.
    void flattenSpikes();
    /// Tells whether the run stays within the tolerance of its fit. One stray point is let through, but not two in a
    /// row.
    bool fits(const Run &run) const;
    /// Finds the longest run from `first` that fits, by doubling and halving its length.
    Run longestRun(std::size_t first, bool isCurved) const;
    /// Returns the sum of the squared distances from the run's points to its fit.
    double misfitOf(const Run &run) const;
    /// Moves the point that two runs share to where they fit best, since the search for the longest run overshoots into
    /// the next.
    void moveBreak(Run &before, Run &after) const;
    /// Returns where the segments of two runs meet: where they cross at a true corner, and else halfway between them.
    Point joint(const Run &before, const Run &after) const;

    std::vector<Point> mPoints;
    double mTolerance;
    std::vector<Run> mRuns;
};

} // namespace airportrisk
