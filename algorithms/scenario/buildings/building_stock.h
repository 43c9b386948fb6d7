#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/common/progress.h"
#include "engine/receptors/building_law.h"

#include <QDate>

namespace airportrisk {

/// One object of the BAG, or one row of any other layer.
struct BuildingObject {
    /// The BAG's pand, verblijfsobject, and ligplaats or standplaats.
    enum Kind : std::uint8_t { Building, Unit, Plot };

    Kind kind = Building;
    QString id;
    Footprint footprint;
    BuildingClass use = BuildingClass::Unknown; ///< of a building, its units' too
    int dwellings = 0;                          ///< 0 for a building whose units carry them
    bool isPlanned = false;
    bool isEstimated = false;      ///< its number of dwellings
    bool lacksUnits = false;       ///< it has fewer than it says
    bool isTakenForShed = false;   ///< a pand that none of the given units is in
    bool hasVulnerableUse = false; ///< which the class Dwelling hides
    std::optional<int> statedUnits;
    QStringList buildingIds;            ///< of a unit
    std::vector<std::size_t> buildings; ///< those of them that are in the stock
    std::optional<std::size_t> record;  ///< in the first table
};

struct BuildingStock {
    Table first;
    std::vector<BuildingObject> objects;
    bool knowsUses = false;
};

/// The objects that stand or are planned on the date, each once, with units linked to their buildings.
BuildingStock readBuildingStock(const std::vector<Table> &tables, const QDate &date, const WorkingCrs &workingCrs,
                                Findings &findings, const Progress &progress);

} // namespace airportrisk
