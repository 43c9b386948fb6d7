#pragma once

#include "algorithms/tables/table.h"
#include "engine/geometry/point.h"

namespace airportrisk {

struct ListedRunway {
    QString airport;
    QString name;
    Point firstEnd; ///< longitude and latitude
    Point secondEnd;
    double firstDisplacement = 0; ///< metres
    double secondDisplacement = 0;
};

/// The open runways with coordinates of the airports with these codes, or of all if there are none. Reports the others.
std::vector<ListedRunway> readOurAirports(const Table &table, const QStringList &codes, Findings &findings);

} // namespace airportrisk
