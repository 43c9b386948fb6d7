#pragma once

#include "engine/geometry/polygon.h"
#include "engine/model/parameter_tree.h"

// Chapter 5 of NLR-CR-2024-300. Intervals are at 95 %.
namespace airportrisk {

/// A fitted value with its confidence interval.
struct Estimate {
    double value = std::numeric_limits<double>::quiet_NaN();
    double low = std::numeric_limits<double>::quiet_NaN();
    double high = std::numeric_limits<double>::quiet_NaN();
};

/// The fewest people present from whom a lethality is estimated.
constexpr double fewestPeople = 10;

/// Estimates the lethality as deaths over people present, with Wilson's interval corrected for continuity. Throws Error
/// for fewer than `fewestPeople`.
Estimate lethalityOf(double deaths, double present);

/// A straight line that was fitted to points.
struct Regression {
    Estimate slope;
    Estimate intercept;
    double fit = 0; ///< R², or Kendall's tau-b
};

/// Three lines through the same accidents' consequence areas.
struct AreaRegressions {
    std::size_t count = 0;
    Regression throughOrigin; ///< its R² is about 0, not about the mean
    Regression withIntercept;
    Regression theilSen; ///< its intercept's interval is that of the slope, pivoted on the medians
};

/// Fits the consequence area (y) against the MTOW in tonnes (x). Throws Error for too few or too many points, or if all
/// weights are equal.
AreaRegressions regressAreas(const std::vector<Point> &accidents);

/// Stores the values that are given for every heavy category of the built-in sets.
void storeConsequences(std::optional<double> areaPerTonne, std::optional<double> lethality, const std::string &source,
                       ParameterTree &tree);

} // namespace airportrisk
