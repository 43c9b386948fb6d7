#include "engine/tracks/route_fit.h"

#include "engine/geometry/legs.h"
#include "engine/tracks/turning.h"

#include <boost/numeric/ublas/lu.hpp>
#include <boost/numeric/ublas/matrix.hpp>

namespace airportrisk {
namespace {

namespace ublas = boost::numeric::ublas;

/// In metres: about how far apart the points of the line lie that a route is held against.
constexpr double targetSpacing = 200;
/// In metres. No leg gets shorter, so that a turn does not shrink to a corner.
constexpr double shortestLeg = 50;
/// A miss is measured in units of this many metres plus this share of s: about 10 m near the runway, and 60 m at 10 km.
constexpr double missUnitAtRunway = 8;
constexpr double missUnitGrowth = 0.005;

/// One leg of a route that is being fitted. Over it, the heading changes evenly by `angle`.
struct Stretch {
    double length;
    double angle;
    bool isTurn; ///< false if the angle is held at 0
};
using Stretches = std::vector<Stretch>;

/// Fits a route to a line. It starts from a guess with many stretches, and drops one at a time while the fit stays
/// good.
class RouteFitter {
public:
    RouteFitter(const Anchor &anchor, const Line &line) : mAnchor(anchor) {
        const Path drawn = pathThrough(line);
        mLength = lengthOf(drawn);
        constexpr int fewestTargets = 3; // for the shortest lines
        const int steps = std::max(fewestTargets, static_cast<int>(mLength / targetSpacing));
        mStep = mLength / steps;
        for (int index = 1; index <= steps; ++index)
            mTargets.push_back(partOf(drawn, 0, index * mStep).back().end);
    }

    Path fit(double mostTurning) const {
        Stretches best = improved(firstGuess());
        // Simpler wins while it misses by less than one unit, or by little more than the line's own noise.
        constexpr double noiseMargin = 1.2;
        const double allowed = std::max(1.0, noiseMargin * misfitOf(best));
        while (true) {
            // A route that turns more than its tracks follows noise, so a straighter one may miss by more.
            constexpr double slackForNoise = 1.5;
            const double turning = turningOf(pathOf(best));
            std::pair<double, Stretches> simplest{turning > mostTurning ? allowed + slackForNoise : allowed, {}};
            for (const Stretches &candidate : simplificationsOf(best)) {
                Stretches tuned = improved(candidate);
                const double misfit = misfitOf(tuned);
                const bool addsTurns = turningOf(pathOf(tuned)) > std::max(turning + degree, mostTurning);
                if (misfit < simplest.first && !addsTurns)
                    simplest = {misfit, std::move(tuned)};
            }
            if (simplest.second.empty())
                return pathOf(best);
            best = simplest.second;
        }
    }

private:
    /// Flies the stretches from the anchor. The last one takes up what is left of the length.
    Path pathOf(const Stretches &stretches) const {
        constexpr double leastTurn = 1e-6; // in radians; less would give an arc of a nearly infinite radius
        std::vector<Leg> legs;
        double left = mLength;
        for (const Stretch &stretch : stretches) {
            const double length = std::max(&stretch == &stretches.back() ? left : stretch.length, shortestLeg);
            if (std::abs(stretch.angle) > leastTurn)
                legs.push_back({length, length / std::abs(stretch.angle), stretch.angle});
            else
                legs.push_back({length, 0, 0});
            left -= length;
        }
        return flyFrom(mAnchor.point, mAnchor.outward, legs);
    }

    /// Returns how far the route misses each target, across and along, in the units of a miss at that distance.
    ublas::vector<double> residualsOf(const Stretches &stretches) const {
        const Path path = pathOf(stretches);
        ublas::vector<double> residuals(2 * mTargets.size());
        std::size_t segment = 0;
        double passed = 0;
        for (std::size_t index = 0; index < mTargets.size(); ++index) {
            const double s = static_cast<double>(index + 1) * mStep;
            while (segment + 1 < path.size() && s > passed + path[segment].length()) {
                passed += path[segment].length();
                ++segment;
            }
            const Point miss = mTargets[index] - path[segment].pointAt(s - passed);
            const Point heading = path[segment].headingAt(s - passed);
            constexpr double weightAlong = 0.5; // being early or late matters less than being beside the route
            const double missUnit = missUnitAtRunway + missUnitGrowth * s;
            residuals[2 * index] = cross(heading, miss) / missUnit;
            residuals[2 * index + 1] = weightAlong * dot(heading, miss) / missUnit;
        }
        return residuals;
    }

    /// Returns the root mean square of the misses, or half the worst if that is more, since a long route could hide a
    /// bad end in a mean.
    double misfitOf(const Stretches &stretches) const {
        const ublas::vector<double> residuals = residualsOf(stretches);
        return std::max(ublas::norm_2(residuals) / std::sqrt(static_cast<double>(mTargets.size())),
                        ublas::norm_inf(residuals) / 2);
    }

    /// A length or an angle that the fit may change.
    struct Unknown {
        double *value;
        double unit; ///< chosen so that one unit of either kind moves the route about as far
    };

    static std::vector<Unknown> unknownsOf(Stretches &stretches) {
        constexpr double lengthUnit = 100; // in metres
        std::vector<Unknown> unknowns;
        for (Stretch &stretch : stretches) {
            if (&stretch != &stretches.back())
                unknowns.push_back({&stretch.length, lengthUnit});
            if (stretch.isTurn)
                unknowns.push_back({&stretch.angle, degree});
        }
        return unknowns;
    }

    /// Tunes the lengths and angles by Levenberg-Marquardt, which Boost.Math lacks.
    Stretches improved(Stretches stretches) const {
        constexpr int mostIterations = 15;
        constexpr double leastGain = 0.003;         // the fit is done when a step takes a smaller share off the misses
        constexpr double dampingAfterSuccess = 0.3; // these two are factors
        constexpr double dampingAfterFailure = 10;
        double damping = 0.1;
        for (int iteration = 0; iteration < mostIterations; ++iteration) {
            Stretches trial = stretches;
            const auto unknowns = unknownsOf(trial);
            const ublas::vector<double> residuals = residualsOf(trial);
            ublas::matrix<double> slopes(residuals.size(), unknowns.size());
            for (std::size_t column = 0; column < unknowns.size(); ++column) {
                constexpr double nudge = 0.01; // in units of the unknown, for a difference quotient
                const Unknown &unknown = unknowns[column];
                const double original = *unknown.value;
                *unknown.value = original + nudge * unknown.unit;
                ublas::column(slopes, column) = (residualsOf(trial) - residuals) / nudge;
                *unknown.value = original;
            }
            ublas::matrix<double> normal =
                ublas::prod(ublas::trans(slopes), slopes) + damping * ublas::identity_matrix<double>(unknowns.size());
            ublas::vector<double> change = ublas::prod(ublas::trans(slopes), residuals);
            ublas::permutation_matrix<std::size_t> pivots(unknowns.size());
            if (unknowns.empty() || ublas::lu_factorize(normal, pivots) != 0)
                break;
            ublas::lu_substitute(normal, pivots, change);
            for (std::size_t column = 0; column < unknowns.size(); ++column)
                *unknowns[column].value -= change[column] * unknowns[column].unit;
            for (Stretch &stretch : trial)
                stretch = {std::clamp(stretch.length, shortestLeg, mLength), std::clamp(stretch.angle, -2 * pi, 2 * pi),
                           stretch.isTurn};
            const double gain = 1 - ublas::norm_2(residualsOf(trial)) / ublas::norm_2(residuals);
            damping *= gain > 0 ? dampingAfterSuccess : dampingAfterFailure;
            if (gain > 0)
                stretches = trial;
            if (gain > 0 && gain < leastGain)
                break;
        }
        return stretches;
    }

    /// Makes the first stretches by Douglas-Peucker on the heading against the distance, the worst point first.
    Stretches firstGuess() const {
        constexpr std::size_t mostStretches = 12;       // each one adds to the work of every simplification
        constexpr double headingTolerance = 2 * degree; // a smaller deviation gets no stretch of its own
        std::vector<double> headings{0};
        Point previous = mAnchor.outward;
        for (std::size_t index = 0; index < mTargets.size(); ++index) {
            const Point behind = index > 0 ? mTargets[index - 1] : mAnchor.point;
            const Point course = mTargets[std::min(index + 1, mTargets.size() - 1)] - behind;
            headings.push_back(headings.back() + angleBetween(previous, course));
            previous = course;
        }
        std::vector<std::size_t> knots{0, headings.size() - 1};
        while (knots.size() <= mostStretches) {
            std::pair<double, std::size_t> worst{headingTolerance, 0};
            for (std::size_t knot = 1; knot < knots.size(); ++knot) {
                const std::size_t from = knots[knot - 1];
                const double slope = (headings[knots[knot]] - headings[from]) / static_cast<double>(knots[knot] - from);
                for (std::size_t index = from + 1; index < knots[knot]; ++index) {
                    const double off = headings[index] - headings[from] - slope * static_cast<double>(index - from);
                    worst = std::max(worst, std::pair(std::abs(off), index));
                }
            }
            if (worst.second == 0)
                break;
            knots.insert(std::lower_bound(knots.begin(), knots.end(), worst.second), worst.second);
        }
        Stretches stretches;
        for (std::size_t knot = 1; knot < knots.size(); ++knot)
            stretches.push_back({mStep * static_cast<double>(knots[knot] - knots[knot - 1]),
                                 headings[knots[knot]] - headings[knots[knot - 1]], true});
        return stretches;
    }

    /// Lists the routes that are one step simpler: with one turn straightened, or two neighbours made one.
    static std::vector<Stretches> simplificationsOf(const Stretches &stretches) {
        constexpr double widestStraightened = 20 * degree; // a wider turn is not worth trying as a straight
        std::vector<Stretches> candidates;
        for (std::size_t index = 0; index < stretches.size(); ++index) {
            const Stretch &own = stretches[index];
            if (own.isTurn && std::abs(own.angle) < widestStraightened) {
                Stretches &straightened = candidates.emplace_back(stretches);
                straightened[index] = {own.length, 0, false};
            }
            if (index + 1 == stretches.size())
                continue;
            const Stretch &next = stretches[index + 1];
            Stretches &merged = candidates.emplace_back(stretches);
            merged[index] = {own.length + next.length, own.angle + next.angle, own.isTurn || next.isTurn};
            merged.erase(merged.begin() + static_cast<std::ptrdiff_t>(index) + 1);
        }
        return candidates;
    }

    Anchor mAnchor;
    double mLength = 0;
    double mStep = 0;
    Line mTargets;
};

} // namespace

Path fitRoute(const Anchor &anchor, const Line &line, double mostTurning) {
    return RouteFitter(anchor, line).fit(mostTurning);
}

} // namespace airportrisk
