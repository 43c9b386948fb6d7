#include "engine/geometry/scatter.h"

#include <algorithm>

namespace airportrisk {
namespace {

/// In metres. Less is rounding.
constexpr double leastJitter = 0.005;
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

double deviationOf(const std::vector<Point> &points) {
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

/// Corners and arcs in a row that all turn one way.
struct Bend {
    double from; ///< along the path
    double to;
    double angle;
    Point place;

    /// A true turn meets its straights at a slight angle, which is no wiggle.
    bool isSlight() const { return (to - from) * std::abs(angle) / 2 < widestWiggle; }
};

std::vector<Bend> bendsOf(const Path &path) {
    constexpr double leastAngle = 0.02 * degree;
    std::vector<Bend> bends;
    const auto add = [&bends](const Bend &bend) {
        if (std::abs(bend.angle) < leastAngle)
            return;
        if (bends.empty() || bends.back().angle * bend.angle < 0 || bend.from - bends.back().to > 100)
            bends.push_back(bend);
        else
            bends.back() = {bends.back().from, bend.to, bends.back().angle + bend.angle, bends.back().place};
    };
    double along = 0;
    for (std::size_t index = 0; index < path.size(); ++index) {
        const Segment &segment = path[index];
        if (index > 0)
            add({along, along, angleBetween(path[index - 1].endHeading(), segment.startHeading()), segment.start});
        add({along, along + segment.length(), segment.sweep, segment.start});
        along += segment.length();
    }
    return bends;
}

} // namespace

double jitterOf(const std::vector<Point> &points) {
    double least = infinity;
    for (const auto &[first, last] : scatteredStretches(points))
        if (const double own = deviationOf({points.begin() + static_cast<std::ptrdiff_t>(first),
                                            points.begin() + static_cast<std::ptrdiff_t>(last + 1)});
            own >= leastJitter)
            least = std::min(least, own);
    return least < widestWiggle / 3 ? least : 0;
}

Wiggles wigglesOf(const Path &path) {
    const std::vector<Bend> bends = bendsOf(path);
    Wiggles found;
    for (std::size_t index = 1; index < bends.size(); ++index) {
        const Bend &before = bends[index - 1];
        const Bend &own = bends[index];
        const double least = std::min(std::abs(before.angle), std::abs(own.angle));
        const double gap = own.from - before.to;
        if (before.angle * own.angle > 0 || !before.isSlight() || !own.isSlight())
            continue;
        // A step aside has two bends; a bump has three.
        const bool isStep = least > 3 * degree && gap < 50 &&
                            (own.to - before.from + gap) / 2 * std::sin(std::min(least, pi / 2)) < widestWiggle;
        const auto isBumpTo = [&](const Bend &after) {
            const double width = after.from - before.to;
            return after.isSlight() && after.angle * own.angle < 0 &&
                   std::min(least, std::abs(after.angle)) > 0.5 * degree && width < 400 &&
                   width * std::abs(own.angle) / 8 < widestWiggle;
        };
        if (isStep || (index + 1 < bends.size() && isBumpTo(bends[index + 1])))
            found = {found.turning + least, found.turning > 0 ? found.first : before.place};
    }
    return found;
}

} // namespace airportrisk
