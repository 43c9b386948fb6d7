#include "engine/geometry/smoothing.h"

#include "engine/geometry/arc_restoration.h"
#include "engine/geometry/segment_fit.h"

#include <algorithm>
#include <utility>

namespace airportrisk {
namespace {

/// In metres. Less is rounding, and more is meant.
constexpr double leastJitter = 0.005;
constexpr double mostJitter = 3;
/// A stretch scatters if its curvature rises and falls this often within so many vertices.
constexpr std::size_t scatterWindow = 24;
constexpr int leastSwings = 10;

/// How far the change in curvature moves a vertex, among those `step` apart. It is 0 on a line or a circle, and has the
/// standard deviation of the vertices where they scatter.
double wobbleAt(const std::vector<Point> &points, std::size_t index, std::size_t step) {
    const Point before = points[index] - points[index - step];
    const Point middle = points[index + step] - points[index];
    const Point after = points[index + 2 * step] - points[index + step];
    const double change = angleBetween(before, middle) / (norm(before) + norm(middle)) -
                          angleBetween(middle, after) / (norm(middle) + norm(after));
    const double shortest = std::min({norm(before), norm(middle), norm(after)});
    return shortest > 0 ? change * shortest * (norm(before) + norm(middle) + norm(after)) / (1.5 * std::sqrt(20.0)) : 0;
}

double jitterOf(const std::vector<Point> &points) {
    const auto medianAt = [&points](std::size_t step) {
        std::vector<double> wobbles;
        for (std::size_t index = step; index + 2 * step < points.size(); ++index)
            wobbles.push_back(std::abs(wobbleAt(points, index, step)));
        const auto middle = wobbles.begin() + static_cast<std::ptrdiff_t>(wobbles.size() / 2);
        std::nth_element(wobbles.begin(), middle, wobbles.end());
        return 1.4826 * *middle;
    };
    // Between vertices that lie closer than they scatter, angles say little.
    const double spacing = lengthOf(pathThrough(points)) / static_cast<double>(points.size());
    const double ofNeighbours = medianAt(1);
    return spacing > 20 * ofNeighbours || points.size() < 200
               ? ofNeighbours
               : std::max(ofNeighbours, medianAt(spacing > 6 * ofNeighbours ? 3 : 16));
}

/// The first and last vertex of each.
std::vector<std::pair<std::size_t, std::size_t>> scatteredStretches(const std::vector<Point> &points) {
    std::vector<int> swings(points.size() + 1); // before each vertex
    double previous = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const double wobble = index + 2 < points.size() ? wobbleAt(points, index, 1) : 0;
        swings[index + 1] =
            swings[index] + (wobble * previous < 0 && std::abs(wobble - previous) > leastJitter ? 1 : 0);
        previous = wobble;
    }
    std::vector<std::pair<std::size_t, std::size_t>> stretches;
    for (std::size_t first = 0; first + scatterWindow < points.size(); ++first) {
        if (swings[first + scatterWindow + 1] - swings[first] < leastSwings)
            continue;
        if (stretches.empty() || stretches.back().second < first)
            stretches.emplace_back(first, first);
        stretches.back().second = first + scatterWindow;
    }
    return stretches;
}

/// Cuts scattered points into the fewest runs that a line or a circle fits.
class Segmenter {
public:
    Segmenter(const std::vector<Point> &points, double jitter) : mPoints(points), mTolerance(4 * jitter) {
        for (std::size_t first = 0; first + 1 < points.size(); first = mRuns.back().last) {
            const Run straight = longestRun(first, false);
            const Run curved = longestRun(first, true);
            // A wide circle always reaches a little farther into the next turn than the straight before it.
            mRuns.push_back(curved.last - first >= 5 && 2 * (curved.last - first) > 3 * (straight.last - first)
                                ? curved
                                : straight);
        }
        for (int round = 0; round < 2; ++round)
            for (std::size_t run = 0; run + 1 < mRuns.size(); ++run)
                moveBreak(mRuns[run], mRuns[run + 1]);
    }

    /// An end that joins another stretch stays where it is.
    Path path(bool keepsStart, bool keepsEnd) const {
        Path segments;
        Point from = keepsStart ? mPoints.front() : fitOf(mRuns.front()).footOf(mPoints.front());
        for (std::size_t run = 0; run < mRuns.size(); ++run) {
            const SegmentFit fit = fitOf(mRuns[run]);
            const Point to = run + 1 < mRuns.size() ? joint(mRuns[run], mRuns[run + 1])
                             : keepsEnd             ? mPoints.back()
                                                    : fit.footOf(mPoints.back());
            if (distance(from, to) > shortestSegment)
                segments.push_back(fit.between(std::exchange(from, to), to));
        }
        return segments;
    }

    /// The farthest that a point lies from the path.
    double distanceFrom(const Path &path) const {
        double farthest = 0;
        for (std::size_t run = 0; run < mRuns.size(); ++run) {
            for (std::size_t index = mRuns[run].first; index <= mRuns[run].last; ++index) {
                double nearest = infinity;
                for (std::size_t own = run - std::min(run, 1 + mRuns.size() - path.size());
                     own <= run + 1 && own < path.size(); ++own)
                    nearest = std::min(nearest, path[own].distanceTo(mPoints[index]));
                farthest = std::max(farthest, nearest);
            }
        }
        return farthest;
    }

private:
    struct Run {
        std::size_t first;
        std::size_t last;
        bool isCurved;
    };

    SegmentFit fitOf(const Run &run) const { return {mPoints, run.first, run.last, run.isCurved}; }

    /// One stray point is let through, but not two in a row.
    bool fits(const Run &run) const {
        const SegmentFit fit = fitOf(run);
        const Segment segment = fit.between(fit.footOf(mPoints[run.first]), fit.footOf(mPoints[run.last]));
        if (!(segment.length() > shortestSegment) || std::abs(segment.sweep) > 200 * degree)
            return false;
        bool followsStray = false;
        for (std::size_t index = run.first; index <= run.last; ++index) {
            const double miss = segment.distanceTo(mPoints[index]);
            if (!(miss <= 2 * mTolerance) || (std::exchange(followsStray, miss > mTolerance) && followsStray))
                return false;
        }
        return true;
    }

    /// A short run of close points has no direction yet, so one that fails does not end the search.
    Run longestRun(std::size_t first, bool isCurved) const {
        const std::size_t end = mPoints.size() - 1;
        Run run{first, first + 1, isCurved};
        std::size_t step = 1;
        for (; run.last < end; step *= 2) {
            const std::size_t last = std::min(first + 2 * step, end);
            if (fits({first, last, isCurved}))
                run.last = last;
            else if (last == end || step > 256 || distance(mPoints[first], mPoints[last]) > 10 * mTolerance)
                break;
        }
        while ((step /= 2) > 0)
            if (run.last + step <= end && fits({first, run.last + step, isCurved}))
                run.last += step;
        return run;
    }

    double misfitOf(const Run &run) const {
        const SegmentFit fit = fitOf(run);
        double sum = 0;
        for (std::size_t index = run.first; index <= run.last; ++index)
            sum += std::pow(fit.distanceTo(mPoints[index]), 2);
        return sum;
    }

    /// The search for the longest run overshoots into the next.
    void moveBreak(Run &before, Run &after) const {
        double least = misfitOf(before) + misfitOf(after);
        for (std::size_t step = std::max<std::size_t>(1, (before.last - before.first) / 4); step > 0;) {
            bool hasMoved = false;
            for (const std::size_t cut : {before.last - std::min(step, before.last), before.last + step}) {
                const Run left{before.first, cut, before.isCurved};
                const Run right{cut, after.last, after.isCurved};
                if (hasMoved || cut < left.first + (left.isCurved ? 5 : 1) ||
                    cut + (right.isCurved ? 5 : 1) > right.last)
                    continue;
                if (const double misfit = misfitOf(left) + misfitOf(right);
                    misfit < least && fits(left) && fits(right)) {
                    least = misfit;
                    before = left;
                    after = right;
                    hasMoved = true;
                }
            }
            step = hasMoved ? step : step / 2;
        }
    }

    /// Where the two cross at a true corner, and else halfway between them.
    Point joint(const Run &before, const Run &after) const {
        const SegmentFit arriving = fitOf(before);
        const SegmentFit leaving = fitOf(after);
        const Point vertex = mPoints[before.last];
        const Point end = arriving.footOf(vertex);
        const Point start = leaving.footOf(vertex);
        const double turn = cross(arriving.headingAt(end), leaving.headingAt(start));
        const double along = cross(start - end, leaving.headingAt(start)) / turn;
        const double spacing = distance(vertex, mPoints[along < 0 ? before.last - 1 : before.last + 1]);
        const bool isCorner = std::abs(turn) > 0.05 && std::abs(along) < 0.9 * spacing + mTolerance;
        return isCorner ? end + along * arriving.headingAt(end) : 0.5 * (end + start);
    }

    const std::vector<Point> &mPoints;
    double mTolerance;
    std::vector<Run> mRuns;
};

} // namespace

SmoothedLine smoothedLine(const std::vector<Point> &points) {
    std::vector<Point> distinct = points;
    distinct.erase(std::unique(distinct.begin(), distinct.end(),
                               [](Point a, Point b) { return distance(a, b) <= shortestSegment; }),
                   distinct.end());
    const auto part = [&distinct](std::size_t first, std::size_t last) {
        return std::vector<Point>(distinct.begin() + static_cast<std::ptrdiff_t>(first),
                                  distinct.begin() + static_cast<std::ptrdiff_t>(last + 1));
    };
    SmoothedLine line;
    const auto append = [&line](const Path &path) { line.path.insert(line.path.end(), path.begin(), path.end()); };
    std::size_t done = 0;
    for (const auto &[first, last] : scatteredStretches(distinct)) {
        const std::vector<Point> stretch = part(first, last);
        const double jitter = jitterOf(stretch);
        if (jitter < leastJitter || jitter > mostJitter)
            continue;
        const Segmenter segmenter(stretch, jitter);
        const Path smooth = segmenter.path(first > 0, last + 1 < distinct.size());
        if (smooth.empty() || 3 * smooth.size() > restoreArcs(stretch).size())
            continue;
        append(restoreArcs(part(done, first)));
        append(smooth);
        done = last;
        line.vertices += stretch.size();
        line.jitter = std::max(line.jitter, jitter);
        line.moved = std::max(line.moved, segmenter.distanceFrom(smooth));
    }
    append(restoreArcs(line.vertices == 0 ? points : part(done, distinct.size() - 1)));
    return line;
}

} // namespace airportrisk
