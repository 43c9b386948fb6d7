#pragma once

#include "engine/common/message.h"
#include "engine/enforcement/area_formulas.h"
#include "engine/zones/runway_ends.h"

// The area of the risk zone by 3.2, chapter 5 and the appendix of AVIV (1999), beside the exact one.
namespace airportrisk {

enum AreaMethod : std::uint8_t { ByCurve, Extended, Simplified, Hybrid, ResponseSurface, WithoutRoutes };
constexpr std::size_t areaMethodCount = 6;

struct ZoneAreaOptions {
    double level = 1e-6;
    PerScenario weights{0.45, 0.45, 0.1};
    double variation = 0.25;
    std::vector<std::vector<Point>> calibrationPoints =
        {}; ///< by end; an end without any gets one halfway along its zone
    double cellSize = 25;
};

/// Appendix 1: the distance in metres along the extended centre line up to the level. NaN for a helipad and the total.
struct EndDistances {
    double reference = std::numeric_limits<double>::quiet_NaN();
    double exact = std::numeric_limits<double>::quiet_NaN();
    double extended = std::numeric_limits<double>::quiet_NaN();
    double withoutRoutes = std::numeric_limits<double>::quiet_NaN();
};

/// Areas are in m².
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

/// Equal counts as fitting, to the rounding of the grids' single precision.
inline bool fitsReference(const EndAreas &areas) {
    return areas.exact <= areas.reference * (1 + 1e-6);
}

struct ZoneAreas {
    EndAreas total;
    std::vector<EndAreas> ends; ///< those with accidents in either scenario
    std::vector<Message> warnings;
};

/// Both scenarios have the same places. The meteo surcharge is not used.
ZoneAreas zoneAreas(const Scenario &reference, const Scenario &actual, const ZoneAreaOptions &options,
                    const Progress &progress = {});

} // namespace airportrisk
