#include "engine/calibration/consequence_fit.h"

#include "engine/calibration/distribution_fits.h"
#include "engine/common/message.h"
#include "engine/model/parameter_file.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>

#include <map>

namespace airportrisk {
namespace {

/// The quantile at the top of a two-sided interval of 95 %.
constexpr double upperQuantile = 0.975;

double normalQuantile() {
    return boost::math::quantile(boost::math::normal(), upperQuantile);
}

Estimate withStudentInterval(double value, double standardError, double freedom) {
    const double margin = standardError * boost::math::quantile(boost::math::students_t(freedom), upperQuantile);
    return {value, value - margin, value + margin};
}

/// Fits a line by least squares through `centre`, which is the origin, or the means when there is an intercept.
Regression leastSquares(const std::vector<Point> &points, Point centre, bool hasIntercept) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Point point : points) {
        const Point p = point - centre;
        xx += p.x * p.x;
        xy += p.x * p.y;
        yy += p.y * p.y;
    }
    const auto count = static_cast<double>(points.size());
    const double freedom = count - (hasIntercept ? 2 : 1);
    const double slope = xy / xx;
    const double variance = std::max(yy - slope * xy, 0.0) / freedom;
    Estimate intercept{0};
    if (hasIntercept) {
        const double standardError = std::sqrt(variance * (1 / count + centre.x * centre.x / xx));
        intercept = withStudentInterval(centre.y - slope * centre.x, standardError, freedom);
    }
    return {withStudentInterval(slope, std::sqrt(variance / xx), freedom), intercept, slope * xy / yy};
}

/// Returns what ties take off the variance of Kendall's S, times 18.
double tieTerm(const Sample &values) {
    std::map<double, double> counts;
    for (const double value : values)
        ++counts[value];
    double sum = 0;
    for (const auto &[value, count] : counts)
        sum += count * (count - 1) * (2 * count + 5);
    return sum;
}

/// Fits a line whose slope is the median of those between all pairs of points. `x` and `y` are the points' coordinates.
Regression theilSen(const std::vector<Point> &points, Sample x, Sample y) {
    Sample slopes;
    double concordance = 0;
    double untiedInY = 0;
    for (std::size_t first = 0; first < points.size(); ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            const Point step = points[first] - points[second];
            untiedInY += step.y != 0 ? 1 : 0;
            concordance += step.x * step.y == 0 ? 0 : std::copysign(1.0, step.x * step.y);
            if (step.x != 0)
                slopes.push_back(step.y / step.x);
        }
    }
    const auto pairs = static_cast<double>(slopes.size());
    const auto count = static_cast<double>(points.size());
    // Sen (1968), eq. 2.6.
    const double reach = normalQuantile() *
                         std::sqrt(std::max(count * (count - 1) * (2 * count + 5) - tieTerm(x) - tieTerm(y), 0.0) / 18);
    std::sort(slopes.begin(), slopes.end());
    const auto ranked = [&](double rank) {
        return rank >= 0 && rank < pairs ? slopes[static_cast<std::size_t>(rank)] : std::nan("");
    };
    const Estimate slope{(ranked(std::floor((pairs - 1) / 2)) + ranked(std::floor(pairs / 2))) / 2,
                         ranked(std::round((pairs - reach) / 2) - 1), ranked(std::round((pairs + reach) / 2))};
    const Point pivot{boost::math::statistics::median(x), boost::math::statistics::median(y)};
    return {slope,
            {pivot.y - slope.value * pivot.x, pivot.y - slope.high * pivot.x, pivot.y - slope.low * pivot.x},
            concordance / std::sqrt(pairs * untiedInY)};
}

} // namespace

Estimate lethalityOf(double deaths, double present) {
    if (present < fewestPeople)
        throw Error(
            message("Too few people for a lethality: %1 in all, where at least %2 are needed.", present, fewestPeople));
    const double z = normalQuantile();
    const double p = deaths / present;
    const auto limit = [&](double side) {
        const double root = std::sqrt(std::max(z * z - 1 / present + 4 * deaths * (1 - p) + side * (2 - 4 * p), 0.0));
        return std::clamp((2 * deaths + z * z + side * (z * root + 1)) / (2 * (present + z * z)), 0.0, 1.0);
    };
    const double low = deaths == 0 ? 0 : limit(-1);
    const double high = deaths == present ? 1 : limit(1);
    return {p, low, high};
}

AreaRegressions regressAreas(const std::vector<Point> &accidents) {
    constexpr std::size_t fewest = 3;  // a line through two points has no interval
    constexpr std::size_t most = 3000; // Theil-Sen looks at every pair
    if (accidents.size() < fewest || accidents.size() > most)
        throw Error(
            message("The consequence area needs from %1 to %2 accidents with an MTOW and an area, but there are %3.",
                    fewest, most, accidents.size()));
    if (boxOf(accidents).width() == 0)
        throw Error(message("All accidents have the same MTOW, so no line can be fitted."));
    Sample x;
    Sample y;
    for (const Point accident : accidents) {
        x.push_back(accident.x);
        y.push_back(accident.y);
    }
    return {accidents.size(), leastSquares(accidents, {}, false),
            leastSquares(accidents, {boost::math::statistics::mean(x), boost::math::statistics::mean(y)}, true),
            theilSen(accidents, x, y)};
}

void storeConsequences(std::optional<double> areaPerTonne, std::optional<double> lethality, const std::string &source,
                       ParameterTree &tree) {
    for (const Category &category : loadParameters(BuiltInSet::Regulation2015).categories) {
        if (category.kind == AircraftKind::Heavy && areaPerTonne)
            tree.set({"categories", category.name, "area", "per_tonne_m2"}, *areaPerTonne, source, false);
        if (category.kind == AircraftKind::Heavy && lethality)
            tree.set({"categories", category.name, "lethality"}, *lethality, source, false);
    }
}

} // namespace airportrisk
