#include "engine/geometry/smoothing.h"

#include "engine/geometry/arc_restoration.h"
#include "engine/geometry/scatter.h"
#include "engine/geometry/segmenter.h"

#include <algorithm>
#include <numeric>

namespace airportrisk {
namespace {

/// In a stretch with fewer vertices, noise cannot be told from design.
constexpr std::size_t fewestVertices = 12;

/// A stretch as it was fitted within one tolerance.
struct FittedStretch {
    Segmenter segmenter;
    double tolerance;
    Path path;
    double wiggling; ///< the summed angles of the wiggles that are left, in radians
};

/// Tells whether a fit with a wider tolerance gains enough to be worth moving the line farther.
bool isClearlyBetter(const FittedStretch &wider, const FittedStretch &best) {
    constexpr double mostWigglingLeft = 0.8;  // of that of the best fit so far
    constexpr double mostSegmentsLeft = 0.75; // likewise, if it merely wiggles no more
    if (wider.wiggling < mostWigglingLeft * best.wiggling)
        return true;
    return wider.wiggling <= best.wiggling &&
           static_cast<double>(wider.path.size()) <= mostSegmentsLeft * static_cast<double>(best.path.size());
}

/// Fits a stretch within a tolerance that grows until no wiggle is left, since the scatter may differ along the line
/// and drift hides its size.
FittedStretch bestFit(const std::vector<Point> &points, double jitter, bool keepsStart, bool keepsEnd) {
    constexpr double tolerancePerJitter = 4; // hardly any Gaussian scatter lies beyond four standard deviations
    constexpr double leastTolerance = 0.02;  // in metres; it covers coordinates rounded to centimetres
    constexpr double growth = 1.6;           // of the tolerance, from one try to the next
    // A fit with more than a segment per this many metres may still be following a slow drift. It is tried again, until
    // the tolerance is `widestRetry` times its own.
    constexpr double plainSegmentLength = 2500;
    constexpr double widestRetry = 3;
    const auto fitWithin = [&](double tolerance) {
        FittedStretch fit{{points, tolerance}, tolerance, {}, 0};
        fit.path = fit.segmenter.path(keepsStart, keepsEnd);
        fit.wiggling = wigglesOf(fit.path).turning;
        return fit;
    };
    const double widest = widestNoiseOf(points);
    FittedStretch best = fitWithin(std::clamp(tolerancePerJitter * jitter, leastTolerance, widest));
    for (double tolerance = best.tolerance; tolerance < widest;) {
        const bool isPlain = static_cast<double>(best.path.size()) <= 1 + lengthOf(best.path) / plainSegmentLength;
        if (best.wiggling == 0 && (isPlain || tolerance > widestRetry * best.tolerance))
            break;
        tolerance = std::min(growth * tolerance, widest);
        FittedStretch next = fitWithin(tolerance);
        if (isClearlyBetter(next, best))
            best = std::move(next);
    }
    return best;
}

/// Smooths one stretch of close vertices. The result has no path and no vertices if the points are fine as they are.
SmoothedLine smoothedStretch(const std::vector<Point> &points, bool keepsStart, bool keepsEnd) {
    if (points.size() < fewestVertices)
        return {};
    const double jitter = jitterOf(points);
    if (jitter == 0 && wigglesOf(pathThrough(points)).turning == 0)
        return {};
    const Path asDrawn = restoreArcs(points).path;
    const double wiggling = wigglesOf(asDrawn).turning;
    if (jitter == 0 && wiggling == 0)
        return {};
    const FittedStretch fit = bestFit(points, jitter, keepsStart, keepsEnd);
    // The line as drawn stays, unless the fit divides its segments or its wiggling by this much.
    constexpr std::size_t leastGainInSegments = 3;
    constexpr double leastGainInWiggling = 4;
    const bool isSimpler = leastGainInSegments * fit.path.size() <= asDrawn.size();
    const bool isCalmer = fit.wiggling < wiggling / leastGainInWiggling;
    if (fit.path.empty() || !(isSimpler || isCalmer))
        return {};
    const std::vector<double> misses = fit.segmenter.missesOf(points, fit.path);
    const double squares = std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0);
    return {fit.path, points.size(), std::sqrt(squares / static_cast<double>(points.size())),
            *std::max_element(misses.begin(), misses.end()), fit.tolerance};
}

/// Returns the longest distance between two vertices that still belongs to a measured stretch. A longer leg was drawn
/// as such, and ends the stretch.
double longestMeasuredLeg(const std::vector<Point> &points) {
    constexpr double alwaysMeasured = 200; // in metres, however close the other vertices lie
    constexpr double mostMedianLegs = 5;   // a few missing points do not end a stretch
    std::vector<double> legs{0};
    for (std::size_t index = 1; index < points.size(); ++index)
        legs.push_back(distance(points[index - 1], points[index]));
    const auto middle = legs.begin() + static_cast<std::ptrdiff_t>(legs.size() / 2);
    std::nth_element(legs.begin(), middle, legs.end());
    return std::max(alwaysMeasured, mostMedianLegs * *middle);
}

/// Makes the line of a stretch that needs no smoothing, in which only the arcs are restored.
SmoothedLine unsmoothed(const std::vector<Point> &points) {
    RestoredLine restored = restoreArcs(points);
    SmoothedLine line{std::move(restored.path)};
    line.bulge = restored.bulge;
    return line;
}

} // namespace

void SmoothedLine::append(const SmoothedLine &next) {
    path.insert(path.end(), next.path.begin(), next.path.end());
    bulge = std::max(bulge, next.bulge);
    if (next.vertices == 0)
        return;
    const double squares = jitter * jitter * static_cast<double>(vertices) +
                           next.jitter * next.jitter * static_cast<double>(next.vertices);
    vertices += next.vertices;
    jitter = std::sqrt(squares / static_cast<double>(vertices));
    moved = std::max(moved, next.moved);
    tolerance = std::max(tolerance, next.tolerance);
}

SmoothedLine smoothedLine(const std::vector<Point> &points) {
    std::vector<Point> distinct = points;
    distinct.erase(std::unique(distinct.begin(), distinct.end(),
                               [](Point a, Point b) { return distance(a, b) <= shortestSegment; }),
                   distinct.end());
    const auto part = [&distinct](std::size_t first, std::size_t last) {
        return std::vector<Point>(distinct.begin() + static_cast<std::ptrdiff_t>(first),
                                  distinct.begin() + static_cast<std::ptrdiff_t>(last + 1));
    };
    const double longest = longestMeasuredLeg(distinct);
    SmoothedLine line;
    std::size_t done = 0;
    for (std::size_t first = 0, last = 0; last < distinct.size(); ++last) {
        if (last + 1 < distinct.size() && distance(distinct[last], distinct[last + 1]) <= longest)
            continue;
        const bool keepsStart = first > 0;
        const bool keepsEnd = last + 1 < distinct.size();
        const SmoothedLine smooth = smoothedStretch(part(first, last), keepsStart, keepsEnd);
        if (smooth.vertices > 0) {
            line.append(unsmoothed(part(done, first)));
            line.append(smooth);
            done = last;
        }
        first = last + 1;
    }
    line.append(unsmoothed(line.vertices == 0 ? points : part(done, distinct.size() - 1)));
    return line;
}

} // namespace airportrisk
