#pragma once

#include "engine/common/message.h"
#include "engine/enforcement/area_formulas.h"
#include "engine/zones/runway_ends.h"

// The area of the risk zone by 3.2, chapter 5 and the appendix of AVIV (1999), beside the exact one.
namespace airportrisk {

/// The ways to estimate an area from the reference's, without calculating the actual traffic.
enum AreaMethod : std::uint8_t { ByCurve, Extended, Simplified, Hybrid, ResponseSurface, WithoutRoutes };
constexpr std::size_t areaMethodCount = 6;

/// The settings of those estimates.
struct ZoneAreaOptions {
    double level = 1e-6;
    PerScenario weights{0.45, 0.45, 0.1}; ///< of the risk masses, in the simplified method
    double variation = 0.25;              ///< the share by which the response surface raises and lowers each risk mass
    /// The places, by end, at which the hybrid method compares the risk. An end without any gets one halfway along its
    /// zone.
    std::vector<std::vector<Point>> calibrationPoints = {};
    double cellSize = 25;
};

/// Appendix 1: the distance in metres along the extended centre line up to the level. NaN for a helipad and the total.
struct EndDistances {
    double reference = std::numeric_limits<double>::quiet_NaN();
    double exact = std::numeric_limits<double>::quiet_NaN();
    double extended = std::numeric_limits<double>::quiet_NaN();
    double withoutRoutes = std::numeric_limits<double>::quiet_NaN();
};

/// The exact and the estimated areas of one runway end, or of all together, in m².
struct EndAreas {
    std::string name;
    double reference = 0;
    double exact = 0;
    std::array<double, areaMethodCount> estimates{}; ///< NaN where a method has no answer
    Line curve;                                      ///< the reference's area against the level
    double massRatio = std::numeric_limits<double>::quiet_NaN();
    double exponent = std::numeric_limits<double>::quiet_NaN();
    std::vector<Point> calibrationPoints;
    EndDistances distances;
};

/// Tells whether the exact area is no larger than the reference's.
inline bool fitsReference(const EndAreas &areas) {
    constexpr double rounding = 1e-6; // of the grids' single precision, so that equal counts as fitting
    return areas.exact <= areas.reference * (1 + rounding);
}

struct ZoneAreas {
    EndAreas total;
    std::vector<EndAreas> ends; ///< those with accidents in either scenario
    std::vector<Message> warnings;
};

/// Calculates the area of the zone for both scenarios, and estimates the actual one by each method. Both scenarios have
/// the same places. The meteo surcharge is not used.
ZoneAreas zoneAreas(const Scenario &reference, const Scenario &actual, const ZoneAreaOptions &options,
                    const Progress &progress = {});

} // namespace airportrisk
