#pragma once

#include "algorithms/scenario/buildings/building_stock.h"

#include <map>

namespace airportrisk {

/// One row of the assessed buildings: a building with the dwellings of its units, or a unit that is listed on its own.
/// A unit is a part of a building with its own address, such as a flat.
struct AssessedObject {
    const BuildingObject *object = nullptr;
    Zone zone = Zone::Outside;
    Zone before = Zone::Outside; ///< in the reference
    int dwellings = 0;
    int plannedDwellings = 0;
};

/// Returns new, stricter, eased or released, which are never translated. For the same zone it returns a null text.
QString changeBetween(Zone before, Zone now);

/// A number of buildings and a number of dwellings.
struct Tally {
    int buildings = 0;
    int dwellings = 0;

    Tally &operator+=(const Tally &other) {
        buildings += other.buildings;
        dwellings += other.dwellings;
        return *this;
    }
};

/// The counts for one zone and one class of building. All but `planned` are of buildings that stand.
struct BuildingCounts {
    Tally standing;
    Tally planned;
    Tally before;  ///< in the reference's zone
    Tally entered; ///< from a lower zone, or from outside
    Tally left;    ///< gone from this zone of the reference to a lower one, or outside
};

/// Says which buildings lie in which zone, and counts them. It points into the stock that it was made from, which must
/// outlive it.
struct BuildingAssessment {
    std::vector<AssessedObject> listed;
    std::map<std::pair<Zone, BuildingClass>, BuildingCounts> counts;
    std::vector<Zone> zones;       ///< of each object of the stock
    std::vector<Zone> zonesBefore; ///< the same in the reference
    int losingVulnerableUse = 0; ///< standing buildings in the demolition zone with education or care, dwellings or not
    Tally newlyAffected;         ///< outside the reference's zones, and now inside
    Tally released;              ///< inside the reference's zones, and now outside
    bool hasReference = false;
    bool knowsUses = false;

    /// Returns the counts of one class in exactly this zone, which are 0 if it has no such buildings.
    BuildingCounts of(Zone zone, BuildingClass use) const;
    /// Sums one kind of count over all classes, in this zone and in any higher one.
    Tally inside(Zone zone, Tally BuildingCounts::*which = &BuildingCounts::standing) const;
};

/// Places each building, with all its dwellings, in the highest zone that it touches, and counts them. With a reference
/// it also counts what changes. It warns of all that makes a count doubtful.
BuildingAssessment assessBuildings(const BuildingStock &stock, const DecreedZones &zones,
                                   const std::optional<DecreedZones> &reference, Findings &findings,
                                   const Progress &progress);

} // namespace airportrisk
