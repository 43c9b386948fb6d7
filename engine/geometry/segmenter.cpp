#include "engine/geometry/segmenter.h"

#include <algorithm>
#include <utility>

namespace airportrisk {
namespace {

/// In metres. A point that stands out farther is meant.
constexpr double highestSpike = 100;
/// A circle passes near any few points, so a curved run has at least this many steps.
constexpr std::size_t fewestStepsInCurve = 5;
/// A fit takes its axis from the chord of its run, which no longer serves well past half a turn.
constexpr double widestFittedArc = 200 * degree;

} // namespace

Segmenter::Segmenter(std::vector<Point> points, double tolerance) : mPoints(std::move(points)), mTolerance(tolerance) {
    flattenSpikes();
    for (std::size_t first = 0; first + 1 < mPoints.size(); first = mRuns.back().last) {
        const Run straight = longestRun(first, false);
        const Run curved = longestRun(first, true);
        // A wide circle always reaches a little farther into the next turn than the straight before it.
        // So it must reach half as far again.
        const std::size_t curvedSteps = curved.last - first;
        const bool isTurn = curvedSteps >= fewestStepsInCurve && 2 * curvedSteps > 3 * (straight.last - first);
        mRuns.push_back(isTurn ? curved : straight);
    }
    constexpr int rounds = 2; // moving one break changes the best place for the one before it
    for (int round = 0; round < rounds; ++round)
        for (std::size_t run = 0; run + 1 < mRuns.size(); ++run)
            moveBreak(mRuns[run], mRuns[run + 1]);
}

void Segmenter::flattenSpikes() {
    // A spike stands alone: it is this many times as high as its neighbours, unlike the tip of a corner.
    constexpr double leastProminence = 3;
    // Those neighbours are within the tolerance, plus the spike's height over this.
    constexpr double heightPerLeeway = 20;
    for (std::size_t index = 2; index + 2 < mPoints.size(); ++index) {
        const Segment course = Segment::straight(mPoints[index - 2], mPoints[index + 2]);
        if (!(course.length() > shortestSegment))
            continue;
        const double height = course.distanceTo(mPoints[index]);
        const double beside = std::max(course.distanceTo(mPoints[index - 1]), course.distanceTo(mPoints[index + 1]));
        const bool standsAlone = beside < std::min(height / leastProminence, mTolerance + height / heightPerLeeway);
        if (height > mTolerance && height < highestSpike && standsAlone)
            mPoints[index] = 0.5 * (mPoints[index - 1] + mPoints[index + 1]);
    }
}

Path Segmenter::path(bool keepsStart, bool keepsEnd) const {
    Path segments;
    Point from = keepsStart ? mPoints.front() : fitOf(mRuns.front()).footOf(mPoints.front());
    for (std::size_t run = 0; run < mRuns.size(); ++run) {
        const SegmentFit fit = fitOf(mRuns[run]);
        const bool isLast = run + 1 == mRuns.size();
        Point to = mPoints.back();
        if (!isLast)
            to = joint(mRuns[run], mRuns[run + 1]);
        else if (!keepsEnd)
            to = fit.footOf(mPoints.back());
        // A segment within the noise has any direction, and would make two sharp corners.
        if (distance(from, to) > (isLast ? shortestSegment : mTolerance)) {
            segments.push_back(fit.between(from, to));
            from = to;
        }
    }
    return segments;
}

std::vector<double> Segmenter::missesOf(const std::vector<Point> &points, const Path &path) const {
    std::vector<double> misses(points.size(), infinity);
    // Runs that were too short gave no segment, so a run's own segment may come that much earlier in the path.
    const std::size_t dropped = mRuns.size() - path.size();
    for (std::size_t run = 0; run < mRuns.size(); ++run) {
        const std::size_t firstSegment = run - std::min(run, 1 + dropped);
        for (std::size_t segment = firstSegment; segment <= run + 1 && segment < path.size(); ++segment)
            for (std::size_t index = mRuns[run].first; index <= mRuns[run].last; ++index)
                misses[index] = std::min(misses[index], path[segment].distanceTo(points[index]));
    }
    return misses;
}

bool Segmenter::fits(const Run &run) const {
    const SegmentFit fit = fitOf(run);
    const Segment segment = fit.between(fit.footOf(mPoints[run.first]), fit.footOf(mPoints[run.last]));
    if (!(segment.length() > shortestSegment) || std::abs(segment.sweep) > widestFittedArc)
        return false;
    bool followsStray = false;
    for (std::size_t index = run.first; index <= run.last; ++index) {
        const double miss = segment.distanceTo(mPoints[index]);
        const bool isStrayPoint = miss > mTolerance;
        if (!(miss <= 2 * mTolerance) || (isStrayPoint && followsStray))
            return false;
        followsStray = isStrayPoint;
    }
    return true;
}

Segmenter::Run Segmenter::longestRun(std::size_t first, bool isCurved) const {
    // A short run of close points has no direction yet, so one that fails does not end the search until it is this many
    // tolerances long, or the step has grown to this many points.
    constexpr double lengthWithDirection = 10;
    constexpr std::size_t longestBlindStep = 256;
    const std::size_t end = mPoints.size() - 1;
    Run run{first, first + 1, isCurved};
    std::size_t step = 1;
    for (; run.last < end; step *= 2) {
        const std::size_t last = std::min(first + 2 * step, end);
        if (fits({first, last, isCurved}))
            run.last = last;
        else if (last == end || step > longestBlindStep ||
                 distance(mPoints[first], mPoints[last]) > lengthWithDirection * mTolerance)
            break;
    }
    for (step /= 2; step > 0; step /= 2)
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

void Segmenter::moveBreak(Run &before, Run &after) const {
    const auto fewestSteps = [](const Run &run) { return run.isCurved ? fewestStepsInCurve : std::size_t{1}; };
    double least = misfitOf(before) + misfitOf(after);
    for (std::size_t step = std::max<std::size_t>(1, (before.last - before.first) / 4); step > 0;) {
        bool hasMoved = false;
        for (const std::size_t cut : {before.last - std::min(step, before.last), before.last + step}) {
            const Run left{before.first, cut, before.isCurved};
            const Run right{cut, after.last, after.isCurved};
            if (hasMoved || cut < left.first + fewestSteps(left) || cut + fewestSteps(right) > right.last)
                continue;
            if (const double misfit = misfitOf(left) + misfitOf(right); misfit < least && fits(left) && fits(right)) {
                least = misfit;
                before = left;
                after = right;
                hasMoved = true;
            }
        }
        if (!hasMoved)
            step /= 2;
    }
}

Point Segmenter::joint(const Run &before, const Run &after) const {
    constexpr double leastCornerSine = 0.05; // about 3 degrees; fits that are more nearly parallel cross anywhere
    constexpr double farthestCorner = 0.9;   // of the way to the next point, which the corner must not pass
    const SegmentFit arriving = fitOf(before);
    const SegmentFit leaving = fitOf(after);
    const Point vertex = mPoints[before.last];
    const Point end = arriving.footOf(vertex);
    const Point start = leaving.footOf(vertex);
    const double turn = cross(arriving.headingAt(end), leaving.headingAt(start));
    const double along = cross(start - end, leaving.headingAt(start)) / turn;
    const double spacing = distance(vertex, mPoints[along < 0 ? before.last - 1 : before.last + 1]);
    const bool isCorner = std::abs(turn) > leastCornerSine && std::abs(along) < farthestCorner * spacing + mTolerance;
    return isCorner ? end + along * arriving.headingAt(end) : 0.5 * (end + start);
}

} // namespace airportrisk
