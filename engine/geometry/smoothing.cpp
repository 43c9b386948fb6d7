#include "engine/geometry/smoothing.h"

#include "engine/geometry/arc_restoration.h"
#include "engine/geometry/scatter.h"
#include "engine/geometry/segmenter.h"

#include <algorithm>
#include <numeric>

namespace airportrisk {
namespace {

constexpr std::size_t fewestVertices = 12;

struct FittedStretch {
    Segmenter segmenter;
    double tolerance;
    Path path;
    double wiggling;
};

/// The scatter may differ along the line, and drift hides its size, so the tolerance grows until no wiggle is left.
FittedStretch bestFit(const std::vector<Point> &points, double jitter, bool keepsStart, bool keepsEnd) {
    constexpr double growth = 1.6;
    const auto fitWithin = [&](double tolerance) {
        FittedStretch fit{{points, tolerance}, tolerance, {}, 0};
        fit.path = fit.segmenter.path(keepsStart, keepsEnd);
        fit.wiggling = wigglesOf(fit.path).turning;
        return fit;
    };
    const double widest = widestNoiseOf(points);
    FittedStretch best = fitWithin(std::clamp(4 * jitter, 0.02, widest));
    for (double tolerance = best.tolerance; tolerance < widest;) {
        // Many pieces may still be following a slow drift.
        const bool isPlain = static_cast<double>(best.path.size()) <= 1 + lengthOf(best.path) / 2500;
        if (best.wiggling == 0 && (isPlain || tolerance > 3 * best.tolerance))
            break;
        tolerance = std::min(growth * tolerance, widest);
        if (FittedStretch next = fitWithin(tolerance);
            next.wiggling < 0.8 * best.wiggling ||
            (next.wiggling <= best.wiggling && 4 * next.path.size() <= 3 * best.path.size()))
            best = std::move(next);
    }
    return best;
}

/// Without vertices if the points are fine as they are.
SmoothedLine smoothedStretch(const std::vector<Point> &points, bool keepsStart, bool keepsEnd) {
    if (points.size() < fewestVertices)
        return {};
    const double jitter = jitterOf(points);
    if (jitter == 0 && wigglesOf(pathThrough(points)).turning == 0)
        return {};
    const Path asDrawn = restoreArcs(points);
    const double wiggling = wigglesOf(asDrawn).turning;
    if (jitter == 0 && wiggling == 0)
        return {};
    const FittedStretch fit = bestFit(points, jitter, keepsStart, keepsEnd);
    if (fit.path.empty() || !(3 * fit.path.size() <= asDrawn.size() || fit.wiggling < wiggling / 4))
        return {};
    const std::vector<double> misses = fit.segmenter.missesOf(points, fit.path);
    const double squares = std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0);
    return {fit.path, points.size(), std::sqrt(squares / static_cast<double>(points.size())),
            *std::max_element(misses.begin(), misses.end()), fit.tolerance};
}

/// A longer leg was drawn as such, and ends a stretch.
double longestMeasuredLeg(const std::vector<Point> &points) {
    std::vector<double> legs{0};
    for (std::size_t index = 1; index < points.size(); ++index)
        legs.push_back(distance(points[index - 1], points[index]));
    const auto middle = legs.begin() + static_cast<std::ptrdiff_t>(legs.size() / 2);
    std::nth_element(legs.begin(), middle, legs.end());
    return std::max(200.0, 5 * *middle);
}

} // namespace

void SmoothedLine::append(const SmoothedLine &next) {
    path.insert(path.end(), next.path.begin(), next.path.end());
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
        if (const SmoothedLine smooth = smoothedStretch(part(first, last), first > 0, last + 1 < distinct.size());
            smooth.vertices > 0) {
            line.append({restoreArcs(part(done, first))});
            line.append(smooth);
            done = last;
        }
        first = last + 1;
    }
    line.append({restoreArcs(line.vertices == 0 ? points : part(done, distinct.size() - 1))});
    return line;
}

} // namespace airportrisk
