#pragma once

#include "engine/common/progress.h"
#include "engine/geometry/polygon.h"
#include "engine/grid/grid.h"

namespace airportrisk {

/// The legal levels. The meteo surcharge applies from the demolition level up (2.7).
constexpr double demolitionLevel = 1e-5;
constexpr double restrictionLevel = 1e-6;

inline bool takesMeteoSurcharge(double level) {
    return level >= demolitionLevel * (1 - 1e-12);
}

/// Only these two levels give restriction zones (6.1, rule 1).
inline bool isLegalLevel(double level) {
    return std::abs(level / demolitionLevel - 1) < 1e-6 || std::abs(level / restrictionLevel - 1) < 1e-6;
}

struct Contour {
    double level = 0;
    bool withMeteo = false;
    std::vector<Line> lines;       ///< in the order of chapter 5; a closed line repeats its first point
    std::vector<Polygon> polygons; ///< all that lies above the level, closed along the outer cell centres

    double area() const { return areaOf(polygons); }
    Box box() const { return boxOf(polygons); }
};

/// Chapter 5. The grid has no NaN.
Contour traceContour(const Grid &risk, double level);

/// Each level from the grid that 2.7 prescribes; without `withMeteo`, all from `risk`.
std::vector<Contour> traceContours(const Grid &risk, const Grid *withMeteo, const std::vector<double> &levels,
                                   const Progress &progress = {});

/// Gives each line the first point and the direction of chapter 5, which depend on the grid's origin.
void orderLines(std::vector<Line> &lines, const Grid &grid);

} // namespace airportrisk
