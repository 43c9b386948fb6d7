#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "engine/common/progress.h"
#include "engine/receptors/building_law.h"

#include <QDate>

namespace airportrisk {

/// One object of the BAG, the Dutch register of buildings, or one row of any other layer.
struct BuildingObject {
    /// A building (the BAG's pand), a unit in one such as a flat or a shop (verblijfsobject), or a plot for a houseboat
    /// or a caravan (ligplaats or standplaats).
    enum Kind : std::uint8_t { Building, Unit, Plot };

    Kind kind = Building;
    QString id;
    Footprint footprint;
    BuildingClass use = BuildingClass::Unknown; ///< the highest; a building's includes those of its units
    int dwellings = 0;                          ///< 0 for a building whose units carry them
    bool isPlanned = false;
    bool isEstimated = false;           ///< its number of dwellings is an estimate
    bool lacksUnits = false;            ///< fewer of its units are given than `statedUnits`
    bool isTakenForShed = false;        ///< a BAG building of no known use that has none of the units
    bool hasVulnerableUse = false;      ///< kept apart, since the higher class Dwelling would hide it
    std::optional<int> statedUnits;     ///< how many units its own row says it has
    QStringList buildingIds;            ///< of the buildings that a unit is in
    std::vector<std::size_t> buildings; ///< those of them that are in the stock
    std::optional<std::size_t> record;  ///< in the first table
};

/// All objects of the building layers together.
struct BuildingStock {
    Table first; ///< the table that the objects' `record` refers to
    std::vector<BuildingObject> objects;
    bool knowsUses = false; ///< a table has uses or dwellings, or every object has a use anyway
};

/// Reads the objects that stand or are planned on the date, each once, and links units to their buildings. There must
/// be at least one table.
BuildingStock readBuildingStock(const std::vector<Table> &tables, const QDate &date, const WorkingCrs &workingCrs,
                                Findings &findings, const Progress &progress);

} // namespace airportrisk
