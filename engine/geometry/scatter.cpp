#include "engine/geometry/scatter.h"

#include <algorithm>
#include <optional>

namespace airportrisk {
namespace {

/// In metres. Less is rounding.
constexpr double leastJitter = 0.005;
/// In metres. A wider bend is meant.
constexpr double widestWiggle = 20;
/// A stretch scatters if its curvature rises and falls this often within so many vertices.
constexpr std::size_t scatterWindow = 24;
constexpr int leastSwings = 10;
/// A designed line may have a few slight bends in a row, but not within this many metres.
constexpr int wideWigglesByDesign = 4;
constexpr double narrowWiggle = 60;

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

/// The size that this share of the wobbles stays under.
double wobbleOfShare(const std::vector<Point> &points, std::size_t step, double share) {
    std::vector<double> wobbles;
    for (std::size_t index = step; index + 2 * step < points.size(); ++index)
        wobbles.push_back(std::abs(wobbleAt(points, index, step)));
    const auto found = wobbles.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(wobbles.size()));
    std::nth_element(wobbles.begin(), found, wobbles.end());
    return *found;
}

double deviationOf(const std::vector<Point> &points) {
    const auto medianAt = [&points](std::size_t step) { return 1.4826 * wobbleOfShare(points, step, 0.5); };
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

/// Along the path, if this bend and the one before it make a step aside, or with the next a bump.
std::optional<double> widthOfWiggle(const std::vector<Bend> &bends, std::size_t index) {
    const Bend &before = bends[index - 1];
    const Bend &own = bends[index];
    if (before.angle * own.angle > 0 || !before.isSlight() || !own.isSlight())
        return {};
    const double least = std::min(std::abs(before.angle), std::abs(own.angle));
    const double gap = own.from - before.to;
    if (const double width = (own.to - before.from + gap) / 2;
        least > 3 * degree && gap < 50 && width * std::sin(std::min(least, pi / 2)) < widestWiggle)
        return width;
    if (index + 1 == bends.size())
        return {};
    const Bend &after = bends[index + 1];
    const double width = after.from - before.to;
    const bool isBump = after.isSlight() && after.angle * own.angle < 0 &&
                        std::min(least, std::abs(after.angle)) > 0.5 * degree && width < 400 &&
                        width * std::abs(own.angle) / 8 < widestWiggle;
    return isBump ? std::optional(width) : std::nullopt;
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

double widestNoiseOf(const std::vector<Point> &points) {
    // Where vertices lie far apart, true bends look like noise; but then others lie exactly on their line or circle.
    const bool isSparse = lengthOf(pathThrough(points)) > 20 * static_cast<double>(points.size());
    return isSparse ? std::clamp(40 * wobbleOfShare(points, 1, 0.2), 0.02, widestWiggle) : widestWiggle;
}

Wiggles wigglesOf(const Path &path) {
    const std::vector<Bend> bends = bendsOf(path);
    Wiggles all;
    Wiggles narrow;
    int count = 0;
    for (std::size_t index = 1; index < bends.size(); ++index) {
        const std::optional<double> width = widthOfWiggle(bends, index);
        if (!width)
            continue;
        ++count;
        const Bend &before = bends[index - 1];
        const auto addTo = [&](Wiggles &sum) {
            sum = {sum.turning + std::min(std::abs(before.angle), std::abs(bends[index].angle)),
                   sum.turning > 0 ? sum.first : before.place};
        };
        addTo(all);
        if (*width < narrowWiggle)
            addTo(narrow);
    }
    return count > wideWigglesByDesign ? all : narrow;
}

} // namespace airportrisk
