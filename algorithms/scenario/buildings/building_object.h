#pragma once

#include "algorithms/scenario/buildings/address.h"
#include "engine/model/use_function.h"
#include "engine/receptors/building_law.h"

#include <QStringList>

#include <optional>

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
    int dwellings = 0;                          ///< without those that its units carry
    bool isPlanned = false;
    bool hasStatus = false;            ///< a row says whether it is planned
    bool hasVulnerableUse = false;     ///< kept apart, since the higher class Dwelling would hide it
    bool isAddressOnly = false;        ///< a point that only repeats the BAG units of its building
    std::size_t layer = 0;             ///< the first table that has it
    std::optional<std::size_t> record; ///< in the first of all tables
    UseFunctions functions;            ///< those that its own rows name
    std::optional<double> floorArea;   ///< in m², if a row has a number for it
    std::vector<Address> addresses;    ///< without those of its units

    // What its rows say of other objects.
    std::optional<int> statedUnits;     ///< how many units it has
    QStringList buildingIds;            ///< of the buildings that a unit is in
    QStringList unitIds;                ///< of the units in a building
    QStringList featureIds;             ///< its own, by which the web addresses in other rows may name it
    std::vector<std::size_t> buildings; ///< the objects of the stock that a unit is linked to
    bool namesWebAddresses = false;     ///< its `buildingIds` or `unitIds` are the ends of web addresses

    // What makes its count doubtful.
    bool isEstimated = false;         ///< its number of dwellings is an estimate
    bool lacksUnits = false;          ///< it states more units or dwellings than its units make up
    bool isTakenForShed = false;      ///< a BAG building of no known use that has none of the units
    bool countsBesideUnits = false;   ///< a building with dwellings of its own, where others have units
    bool overlapsOtherLayer = false;  ///< its dwellings lie in an outline with dwellings from another layer
    bool isGoneElsewhere = false;     ///< another layer says that it is gone, or that all its buildings are
    bool holdsPlannedPoint = false;   ///< a standing BAG building whose stated units may include a planned point in it
    bool hasOnlyGoneUnits = false;    ///< its own row gives it dwellings, but all its units are withdrawn
    bool hasSurplusAddresses = false; ///< other points in it have more dwellings than its BAG units, and do not count
};

/// How far apart two sources may draw one place, in metres. That allows for rounding and for another CRS, and is far
/// less than the width of a house.
constexpr double samePlaceDistance = 1;

} // namespace airportrisk
