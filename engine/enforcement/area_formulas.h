#pragma once

#include "engine/geometry/polygon.h"

#include <array>

// The closed formulas of the appendix of AVIV (1999), for one runway end.
namespace airportrisk {

/// A value for each accident scenario: take-off, landing undershoot and landing overrun.
using PerScenario = std::array<double, 3>;

/// Returns the ratio of the actual to the reference's risk masses, each summed with the weights. It is 1 if both are 0.
double massRatio(const PerScenario &actual, const PerScenario &reference, const PerScenario &weights = {1, 1, 1});

/// Returns the c of the power law: minus the least-squares slope of ln(area) against ln(level), over the points (level,
/// area) within a factor 2 of `level`. It is 1 if there are too few.
double areaExponent(const Line &curve, double level);

/// Estimates an area as the reference's times the ratio to the power of the exponent (appendix 2 and 3).
double powerLawArea(double referenceArea, double ratio, double exponent);

/// What the area changes by when one scenario's risk mass is raised or lowered by the share `variation`.
struct AreaResponse {
    double variation = 0;
    PerScenario raised{};
    PerScenario lowered{};
};

/// Estimates an area as the reference's plus a linear term for each scenario, but never below 0 (appendix 4).
double responseSurfaceArea(double referenceArea, const PerScenario &actual, const PerScenario &reference,
                           const AreaResponse &response);

} // namespace airportrisk
