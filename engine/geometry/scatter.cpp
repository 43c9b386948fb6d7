#include "engine/geometry/scatter.h"

#include <algorithm>
#include <optional>

namespace airportrisk {
namespace {

/// In metres. Less scatter than this is the rounding of coordinates.
constexpr double leastJitter = 0.005;
/// In metres. A bend that takes the line farther aside than this is meant.
constexpr double widestWiggle = 20;
/// In metres. With a greater standard deviation, three of them would pass the widest wiggle.
constexpr double mostJitter = widestWiggle / 3;
/// A stretch scatters if its curvature rises and falls `leastSwings` times within this many vertices.
constexpr std::size_t scatterWindow = 24;
constexpr int leastSwings = 10;
/// A designed line may have this many slight wiggles, but none that takes fewer metres along it than `narrowWiggle`.
constexpr int wideWigglesByDesign = 4;
constexpr double narrowWiggle = 60;

/// Returns how far the change in curvature moves a vertex, among those `step` apart. It is 0 on a line or a circle, and
/// has the standard deviation of the vertices where they scatter.
double wobbleAt(const std::vector<Point> &points, std::size_t index, std::size_t step) {
    const Point before = points[index] - points[index - step];
    const Point middle = points[index + step] - points[index];
    const Point after = points[index + 2 * step] - points[index + step];
    const double change = angleBetween(before, middle) / (norm(before) + norm(middle)) -
                          angleBetween(middle, after) / (norm(middle) + norm(after));
    const double shortest = std::min({norm(before), norm(middle), norm(after)});
    if (!(shortest > 0))
        return 0;
    // At an even spacing d, the change is the third difference of the sideways offsets over 2 d², and the lengths
    // multiply it by 3 d². A third difference has 1 + 9 + 9 + 1 times the variance of one offset.
    const double gain = 1.5 * std::sqrt(20.0);
    return change * shortest * (norm(before) + norm(middle) + norm(after)) / gain;
}

/// Returns the size that this share of the wobbles stays under.
double wobbleOfShare(const std::vector<Point> &points, std::size_t step, double share) {
    std::vector<double> wobbles;
    for (std::size_t index = step; index + 2 * step < points.size(); ++index)
        wobbles.push_back(std::abs(wobbleAt(points, index, step)));
    const auto found = wobbles.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(wobbles.size()));
    std::nth_element(wobbles.begin(), found, wobbles.end());
    return *found;
}

/// Estimates the standard deviation of the vertices from their median wobble, which true corners hardly move.
double deviationOf(const std::vector<Point> &points) {
    constexpr double deviationPerMedian = 1.4826; // for the absolute value of a Gaussian
    // Between vertices that lie about as close as they scatter, angles say little, so vertices farther apart are
    // compared too. The spacings that call for that are in standard deviations, and the steps in vertices.
    constexpr double ampleSpacing = 20;
    constexpr double crampedSpacing = 6;
    constexpr std::size_t shortStep = 3;
    constexpr std::size_t longStep = 16;
    constexpr std::size_t fewestForSteps = 200; // with fewer vertices, long steps leave too few wobbles

    const auto deviationAt = [&](std::size_t step) { return deviationPerMedian * wobbleOfShare(points, step, 0.5); };
    const double spacing = lengthOf(pathThrough(points)) / static_cast<double>(points.size());
    const double ofNeighbours = deviationAt(1);
    if (spacing > ampleSpacing * ofNeighbours || points.size() < fewestForSteps)
        return ofNeighbours;
    const std::size_t step = spacing > crampedSpacing * ofNeighbours ? shortStep : longStep;
    return std::max(ofNeighbours, deviationAt(step));
}

/// Returns the first and the last vertex of each stretch in which the wobble keeps changing its sign.
std::vector<std::pair<std::size_t, std::size_t>> scatteredStretches(const std::vector<Point> &points) {
    std::vector<int> swings(points.size() + 1); // the number of such changes before each vertex
    double previous = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const double wobble = index + 2 < points.size() ? wobbleAt(points, index, 1) : 0;
        const bool isSwing = wobble * previous < 0 && std::abs(wobble - previous) > leastJitter;
        swings[index + 1] = swings[index] + (isSwing ? 1 : 0);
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
    double angle; ///< in radians, positive to the left
    Point place;  ///< where it begins

    /// Tells whether the bend moves the line aside by less than the widest wiggle. A true turn does more, so the slight
    /// angle at which it meets its straights makes no wiggle.
    bool isSlight() const { return (to - from) * std::abs(angle) / 2 < widestWiggle; }
};

/// Lists the bends of a path in order.
std::vector<Bend> bendsOf(const Path &path) {
    constexpr double leastAngle = 0.02 * degree; // less is the rounding of a tangent join
    constexpr double longestPause = 100;         // in metres; a longer straight ends a bend
    std::vector<Bend> bends;
    const auto add = [&bends](const Bend &bend) {
        if (std::abs(bend.angle) < leastAngle)
            return;
        if (bends.empty() || bends.back().angle * bend.angle < 0 || bend.from - bends.back().to > longestPause)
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

/// Returns the length along the path of the step aside that two opposite bends make; nothing if they make none.
std::optional<double> widthOfStep(const Bend &first, const Bend &second) {
    // Two bends that are gentler or farther apart than this are a designed shift of the line.
    constexpr double leastAngle = 3 * degree;
    constexpr double longestGap = 50; // in metres
    const double angle = std::min(std::abs(first.angle), std::abs(second.angle));
    const double gap = second.from - first.to;
    const double width = (second.to - first.from + gap) / 2; // from middle to middle
    if (angle > leastAngle && gap < longestGap && width * std::sin(std::min(angle, pi / 2)) < widestWiggle)
        return width;
    return {};
}

/// Returns the length along the path of the bump that leaves the line at one bend, turns at the next and rejoins it at
/// the third; nothing if they make none.
std::optional<double> widthOfBump(const Bend &leaving, const Bend &top, const Bend &rejoining) {
    // A bump that is gentler or longer than this is taken to be designed.
    constexpr double leastAngle = 0.5 * degree;
    constexpr double longestBump = 400; // in metres
    const double angle = std::min({std::abs(leaving.angle), std::abs(top.angle), std::abs(rejoining.angle)});
    const double width = rejoining.from - leaving.to;
    const double height = width * std::abs(top.angle) / 8; // that of an arc over its chord
    const bool turnsBackIn = rejoining.isSlight() && rejoining.angle * top.angle < 0;
    if (turnsBackIn && angle > leastAngle && width < longestBump && height < widestWiggle)
        return width;
    return {};
}

/// Returns the length along the path of the wiggle at a bend: a step with the bend before it, or a bump with both its
/// neighbours. It gives nothing if there is neither. `index` is at least 1.
std::optional<double> widthOfWiggle(const std::vector<Bend> &bends, std::size_t index) {
    const Bend &before = bends[index - 1];
    const Bend &own = bends[index];
    if (before.angle * own.angle > 0 || !before.isSlight() || !own.isSlight())
        return {};
    if (const std::optional<double> width = widthOfStep(before, own))
        return width;
    if (index + 1 == bends.size())
        return {};
    return widthOfBump(before, own, bends[index + 1]);
}

} // namespace

double jitterOf(const std::vector<Point> &points) {
    double least = infinity;
    for (const auto &[first, last] : scatteredStretches(points)) {
        const double own = deviationOf({points.begin() + static_cast<std::ptrdiff_t>(first),
                                        points.begin() + static_cast<std::ptrdiff_t>(last + 1)});
        if (own >= leastJitter)
            least = std::min(least, own);
    }
    return least < mostJitter ? least : 0;
}

double widestNoiseOf(const std::vector<Point> &points) {
    // Where vertices lie far apart, true bends look like noise; but then others lie exactly on their line or circle.
    // So the noise of a sparse line is judged by its calmest vertices.
    constexpr double sparseSpacing = 20; // in metres per vertex
    constexpr double calmestShare = 0.2;
    constexpr double noisePerCalmWobble = 40; // a fifth of a Gaussian is within σ/4, so this makes about 10 σ
    constexpr double leastNoise = 0.02;       // in metres; it covers coordinates rounded to centimetres
    const bool isSparse = lengthOf(pathThrough(points)) > sparseSpacing * static_cast<double>(points.size());
    if (!isSparse)
        return widestWiggle;
    return std::clamp(noisePerCalmWobble * wobbleOfShare(points, 1, calmestShare), leastNoise, widestWiggle);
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
            if (sum.turning == 0)
                sum.first = before.place;
            sum.turning += std::min(std::abs(before.angle), std::abs(bends[index].angle));
        };
        addTo(all);
        if (*width < narrowWiggle)
            addTo(narrow);
    }
    return count > wideWigglesByDesign ? all : narrow;
}

} // namespace airportrisk
