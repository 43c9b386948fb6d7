#pragma once

#include "engine/common/progress.h"
#include "engine/geometry/polygon.h"
#include "engine/grid/grid.h"

#include <cstdint>

namespace airportrisk {

/// The two legal levels of individual risk, per year. Above the first, dwellings lose their function; above the second,
/// new building is restricted.
constexpr double demolitionLevel = 1e-5;
constexpr double restrictionLevel = 1e-6;

/// Tells whether a level is held against the surcharged risk, as those from the demolition level up are (2.7).
inline bool takesMeteoSurcharge(double level) {
    constexpr double rounding = 1e-12; // a level that was calculated may be a few bits under 1e-5
    return level >= demolitionLevel * (1 - rounding);
}

/// Tells whether a level is one of the two that give restriction zones (6.1, rule 1).
inline bool isLegalLevel(double level) {
    constexpr double rounding = 1e-6; // it covers a level that was stored in single precision
    return std::abs(level / demolitionLevel - 1) < rounding || std::abs(level / restrictionLevel - 1) < rounding;
}

/// How a contour allows for years in which the wind favours other runways. Contours that are joined get the last of
/// theirs in this order.
enum class Allowance : std::uint8_t { None, Envelope, Surcharge };

/// All that lies above one level of risk, as lines and as polygons.
struct Contour {
    double level = 0;
    Allowance allowance = Allowance::None;
    std::vector<Line> lines;       ///< in the order of chapter 5; a closed line repeats its first point
    std::vector<Polygon> polygons; ///< all that lies above the level, closed along the outer cell centres

    double area() const { return areaOf(polygons); }
    Box box() const { return boxOf(polygons); }
};

/// Traces one level by interpolating linearly between cell centres (chapter 5). The grid has no NaN.
Contour traceContour(const Grid &risk, double level);

/// Traces each level on the grid that 2.7 prescribes for it. Without `withMeteo`, all are traced on `risk`.
/// `allowance` is what `withMeteo` holds; a surcharge that changes no cell counts as none.
std::vector<Contour> traceContours(const Grid &risk, const Grid *withMeteo, const std::vector<double> &levels,
                                   const Progress &progress = {}, Allowance allowance = Allowance::Surcharge);

/// Gives each line the first point and the direction of chapter 5, which depend on the grid's origin.
void orderLines(std::vector<Line> &lines, const Grid &grid);

} // namespace airportrisk
