#include "engine/tracks/route_fit.h"

#include "engine/geometry/legs.h"

#include <boost/numeric/ublas/lu.hpp>
#include <boost/numeric/ublas/matrix.hpp>

namespace airportrisk {
namespace {

namespace ublas = boost::numeric::ublas;

constexpr double targetSpacing = 200;
constexpr double shortestLeg = 50;

/// The heading is piecewise linear in the distance: over each stretch it changes by `angle`.
struct Stretch {
    double length;
    double angle;
    bool isTurn;
};
using Stretches = std::vector<Stretch>;

class RouteFitter {
public:
    RouteFitter(const Anchor &anchor, const Line &line) : mAnchor(anchor) {
        const Path drawn = pathThrough(line);
        mLength = lengthOf(drawn);
        const int steps = std::max(3, static_cast<int>(mLength / targetSpacing));
        mStep = mLength / steps;
        for (int index = 1; index <= steps; ++index)
            mTargets.push_back(partOf(drawn, 0, index * mStep).back().end);
    }

    Path fit() const {
        Stretches best = improved(firstGuess());
        // Simpler wins while it stays within about 10 m near the runway and 60 m at 10 km, or within the line's own
        // noise.
        const double allowed = std::max(1.0, 1.2 * misfitOf(best));
        while (true) {
            std::pair<double, Stretches> simplest{allowed, {}};
            for (const Stretches &candidate : simplificationsOf(best)) {
                Stretches tuned = improved(candidate);
                if (const double misfit = misfitOf(tuned); misfit < simplest.first)
                    simplest = {misfit, std::move(tuned)};
            }
            if (simplest.second.empty())
                return pathOf(best);
            best = simplest.second;
        }
    }

private:
    /// The last stretch takes up what is left of the length.
    Path pathOf(const Stretches &stretches) const {
        std::vector<Leg> legs;
        double left = mLength;
        for (const Stretch &stretch : stretches) {
            const double length = std::max(&stretch == &stretches.back() ? left : stretch.length, shortestLeg);
            const bool turns = std::abs(stretch.angle) > 1e-6;
            legs.push_back({length, turns ? length / std::abs(stretch.angle) : 0, turns ? stretch.angle : 0});
            left -= length;
        }
        return flyFrom(mAnchor.point, mAnchor.outward, legs);
    }

    ublas::vector<double> residualsOf(const Stretches &stretches) const {
        const Path path = pathOf(stretches);
        ublas::vector<double> residuals(2 * mTargets.size());
        std::size_t segment = 0;
        double passed = 0;
        for (std::size_t index = 0; index < mTargets.size(); ++index) {
            const double s = static_cast<double>(index + 1) * mStep;
            while (segment + 1 < path.size() && s > passed + path[segment].length())
                passed += path[segment++].length();
            const Point miss = mTargets[index] - path[segment].pointAt(s - passed);
            const Point heading = path[segment].headingAt(s - passed);
            // Being early or late along the route matters less than being beside it.
            residuals[2 * index] = cross(heading, miss) / (8 + 0.005 * s);
            residuals[2 * index + 1] = 0.5 * dot(heading, miss) / (8 + 0.005 * s);
        }
        return residuals;
    }

    /// The root mean square; or half the worst, since a long route could hide a bad end in a mean.
    double misfitOf(const Stretches &stretches) const {
        const ublas::vector<double> residuals = residualsOf(stretches);
        return std::max(ublas::norm_2(residuals) / std::sqrt(static_cast<double>(mTargets.size())),
                        ublas::norm_inf(residuals) / 2);
    }

    /// Each free value with its unit, chosen so that one of either moves the route about as far.
    static std::vector<std::pair<double *, double>> unknownsOf(Stretches &stretches) {
        std::vector<std::pair<double *, double>> unknowns;
        for (Stretch &stretch : stretches) {
            if (&stretch != &stretches.back())
                unknowns.emplace_back(&stretch.length, 100);
            if (stretch.isTurn)
                unknowns.emplace_back(&stretch.angle, degree);
        }
        return unknowns;
    }

    /// Levenberg-Marquardt, which Boost.Math lacks.
    Stretches improved(Stretches stretches) const {
        double damping = 0.1;
        for (int iteration = 0; iteration < 15; ++iteration) {
            Stretches trial = stretches;
            const auto unknowns = unknownsOf(trial);
            const ublas::vector<double> residuals = residualsOf(trial);
            ublas::matrix<double> slopes(residuals.size(), unknowns.size());
            for (std::size_t column = 0; column < unknowns.size(); ++column) {
                constexpr double nudge = 0.01;
                const double original =
                    std::exchange(*unknowns[column].first, *unknowns[column].first + nudge * unknowns[column].second);
                ublas::column(slopes, column) = (residualsOf(trial) - residuals) / nudge;
                *unknowns[column].first = original;
            }
            ublas::matrix<double> normal =
                ublas::prod(ublas::trans(slopes), slopes) + damping * ublas::identity_matrix<double>(unknowns.size());
            ublas::vector<double> change = ublas::prod(ublas::trans(slopes), residuals);
            ublas::permutation_matrix<std::size_t> pivots(unknowns.size());
            if (unknowns.empty() || ublas::lu_factorize(normal, pivots) != 0)
                break;
            ublas::lu_substitute(normal, pivots, change);
            for (std::size_t column = 0; column < unknowns.size(); ++column)
                *unknowns[column].first -= change[column] * unknowns[column].second;
            for (Stretch &stretch : trial)
                stretch = {std::clamp(stretch.length, shortestLeg, mLength), std::clamp(stretch.angle, -2 * pi, 2 * pi),
                           stretch.isTurn};
            const double gain = 1 - ublas::norm_2(residualsOf(trial)) / ublas::norm_2(residuals);
            damping *= gain > 0 ? 0.3 : 10;
            if (gain > 0)
                stretches = trial;
            if (gain > 0 && gain < 0.003)
                break;
        }
        return stretches;
    }

    /// Douglas-Peucker on the heading against the distance, the worst point first.
    Stretches firstGuess() const {
        constexpr std::size_t mostStretches = 12;
        std::vector<double> headings{0};
        Point previous = mAnchor.outward;
        for (std::size_t index = 0; index < mTargets.size(); ++index) {
            const Point course =
                mTargets[std::min(index + 1, mTargets.size() - 1)] - (index > 0 ? mTargets[index - 1] : mAnchor.point);
            headings.push_back(headings.back() + angleBetween(previous, course));
            previous = course;
        }
        std::vector<std::size_t> knots{0, headings.size() - 1};
        while (knots.size() <= mostStretches) {
            std::pair<double, std::size_t> worst{2 * degree, 0};
            for (std::size_t knot = 1; knot < knots.size(); ++knot) {
                const std::size_t from = knots[knot - 1];
                const double slope = (headings[knots[knot]] - headings[from]) / static_cast<double>(knots[knot] - from);
                for (std::size_t index = from + 1; index < knots[knot]; ++index)
                    worst = std::max(worst, std::pair(std::abs(headings[index] - headings[from] -
                                                               slope * static_cast<double>(index - from)),
                                                      index));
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

    /// One turn straightened, or two neighbours made one.
    static std::vector<Stretches> simplificationsOf(const Stretches &stretches) {
        std::vector<Stretches> candidates;
        for (std::size_t index = 0; index < stretches.size(); ++index) {
            const Stretch &own = stretches[index];
            if (own.isTurn && std::abs(own.angle) < 20 * degree)
                candidates.emplace_back(stretches)[index] = {own.length, 0, false};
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

Path fitRoute(const Anchor &anchor, const Line &line) {
    return RouteFitter(anchor, line).fit();
}

} // namespace airportrisk
