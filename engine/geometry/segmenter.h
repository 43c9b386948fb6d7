#pragma once

#include "engine/geometry/segment_fit.h"

namespace airportrisk {

/// Cuts scattered points into the fewest runs that a line or a circle fits to within a tolerance. Lone spikes are
/// passed over.
class Segmenter {
public:
    Segmenter(std::vector<Point> points, double tolerance);

    /// An end that joins another stretch stays where it is.
    Path path(bool keepsStart, bool keepsEnd) const;
    /// How far each of the points, as they were given, lies from that path.
    std::vector<double> missesOf(const std::vector<Point> &points, const Path &path) const;

private:
    struct Run {
        std::size_t first;
        std::size_t last;
        bool isCurved;
    };

    SegmentFit fitOf(const Run &run) const { return {mPoints, run.first, run.last, run.isCurved}; }
    void flattenSpikes();
    bool fits(const Run &run) const;
    Run longestRun(std::size_t first, bool isCurved) const;
    double misfitOf(const Run &run) const;
    void moveBreak(Run &before, Run &after) const;
    Point joint(const Run &before, const Run &after) const;

    std::vector<Point> mPoints;
    double mTolerance;
    std::vector<Run> mRuns;
};

} // namespace airportrisk
