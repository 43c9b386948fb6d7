#pragma once

#include "algorithms/scenario/buildings/building_stock.h"

#include <map>

namespace airportrisk {

/// A building with its units, or a unit that is listed on its own.
struct AssessedObject {
    const BuildingObject *object = nullptr;
    Zone zone = Zone::Outside;
    Zone before = Zone::Outside; ///< in the reference
    int dwellings = 0;
    int plannedDwellings = 0;
};

struct Tally {
    int buildings = 0;
    int dwellings = 0;

    Tally &operator+=(const Tally &other) {
        buildings += other.buildings;
        dwellings += other.dwellings;
        return *this;
    }
};

/// Of one zone and class. All but `planned` are of what stands.
struct BuildingCounts {
    Tally standing;
    Tally planned;
    Tally before;  ///< in the reference's zone
    Tally entered; ///< from a lower zone, or from outside
    Tally left;    ///< the reference's zone, for a lower one or outside
};

/// It points into the stock.
struct BuildingAssessment {
    std::vector<AssessedObject> listed;
    std::map<std::pair<Zone, BuildingClass>, BuildingCounts> counts;
    std::vector<Zone> zones;     ///< of each object of the stock
    int losingVulnerableUse = 0; ///< standing buildings in the demolition zone with education or care, dwellings or not
    Tally newlyAffected;         ///< outside the reference's zones, and now inside
    Tally released;
    bool hasReference = false;
    bool knowsUses = false;

    BuildingCounts of(Zone zone, BuildingClass use) const;
    /// Of all classes, in this zone and in any higher one.
    Tally inside(Zone zone, Tally BuildingCounts::*which = &BuildingCounts::standing) const;
};

/// A building lies in the highest zone that it touches, with all its dwellings. Warns of all that makes a count
/// doubtful.
BuildingAssessment assessBuildings(const BuildingStock &stock, const DecreedZones &zones,
                                   const std::optional<DecreedZones> &reference, Findings &findings,
                                   const Progress &progress);

} // namespace airportrisk
