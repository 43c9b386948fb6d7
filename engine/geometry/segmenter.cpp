#include "engine/geometry/segmenter.h"

#include <algorithm>
#include <utility>

namespace airportrisk {
namespace {

constexpr double highestSpike = 100;

} // namespace

Segmenter::Segmenter(std::vector<Point> points, double tolerance) : mPoints(std::move(points)), mTolerance(tolerance) {
    flattenSpikes();
    for (std::size_t first = 0; first + 1 < mPoints.size(); first = mRuns.back().last) {
        const Run straight = longestRun(first, false);
        const Run curved = longestRun(first, true);
        // A wide circle always reaches a little farther into the next turn than the straight before it.
        mRuns.push_back(curved.last - first >= 5 && 2 * (curved.last - first) > 3 * (straight.last - first) ? curved
                                                                                                            : straight);
    }
    for (int round = 0; round < 2; ++round)
        for (std::size_t run = 0; run + 1 < mRuns.size(); ++run)
            moveBreak(mRuns[run], mRuns[run + 1]);
}

void Segmenter::flattenSpikes() {
    for (std::size_t index = 2; index + 2 < mPoints.size(); ++index) {
        const Segment course = Segment::straight(mPoints[index - 2], mPoints[index + 2]);
        if (!(course.length() > shortestSegment))
            continue;
        const double height = course.distanceTo(mPoints[index]);
        const double beside = std::max(course.distanceTo(mPoints[index - 1]), course.distanceTo(mPoints[index + 1]));
        if (height > mTolerance && height < highestSpike && beside < std::min(height / 3, mTolerance + height / 20))
            mPoints[index] = 0.5 * (mPoints[index - 1] + mPoints[index + 1]);
    }
}

Path Segmenter::path(bool keepsStart, bool keepsEnd) const {
    Path segments;
    Point from = keepsStart ? mPoints.front() : fitOf(mRuns.front()).footOf(mPoints.front());
    for (std::size_t run = 0; run < mRuns.size(); ++run) {
        const SegmentFit fit = fitOf(mRuns[run]);
        const Point to = run + 1 < mRuns.size() ? joint(mRuns[run], mRuns[run + 1])
                         : keepsEnd             ? mPoints.back()
                                                : fit.footOf(mPoints.back());
        // A segment within the noise has any direction, and would make two sharp corners.
        if (distance(from, to) > (run + 1 < mRuns.size() ? mTolerance : shortestSegment))
            segments.push_back(fit.between(std::exchange(from, to), to));
    }
    return segments;
}

std::vector<double> Segmenter::missesOf(const std::vector<Point> &points, const Path &path) const {
    std::vector<double> misses(points.size(), infinity);
    for (std::size_t run = 0; run < mRuns.size(); ++run)
        for (std::size_t own = run - std::min(run, 1 + mRuns.size() - path.size()); own <= run + 1 && own < path.size();
             ++own)
            for (std::size_t index = mRuns[run].first; index <= mRuns[run].last; ++index)
                misses[index] = std::min(misses[index], path[own].distanceTo(points[index]));
    return misses;
}

/// One stray point is let through, but not two in a row.
bool Segmenter::fits(const Run &run) const {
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
Segmenter::Run Segmenter::longestRun(std::size_t first, bool isCurved) const {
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

double Segmenter::misfitOf(const Run &run) const {
    const SegmentFit fit = fitOf(run);
    double sum = 0;
    for (std::size_t index = run.first; index <= run.last; ++index)
        sum += std::pow(fit.distanceTo(mPoints[index]), 2);
    return sum;
}

/// The search for the longest run overshoots into the next.
void Segmenter::moveBreak(Run &before, Run &after) const {
    double least = misfitOf(before) + misfitOf(after);
    for (std::size_t step = std::max<std::size_t>(1, (before.last - before.first) / 4); step > 0;) {
        bool hasMoved = false;
        for (const std::size_t cut : {before.last - std::min(step, before.last), before.last + step}) {
            const Run left{before.first, cut, before.isCurved};
            const Run right{cut, after.last, after.isCurved};
            if (hasMoved || cut < left.first + (left.isCurved ? 5 : 1) || cut + (right.isCurved ? 5 : 1) > right.last)
                continue;
            if (const double misfit = misfitOf(left) + misfitOf(right); misfit < least && fits(left) && fits(right)) {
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
Point Segmenter::joint(const Run &before, const Run &after) const {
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

} // namespace airportrisk
