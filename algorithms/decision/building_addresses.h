#pragma once

#include "algorithms/decision/building_assessment.h"
#include "algorithms/framework/outputs.h"

namespace airportrisk {

namespace param {
inline constexpr ParameterName addresses{"ADDRESSES"};
} // namespace param

/// One address of a building that loses its function or changes zone, or such a building without an address.
struct AffectedAddress {
    Address address; ///< its line is empty for an object without one
    QString objectId;
    Point place; ///< on the object, in the working CRS
    BuildingClass use = BuildingClass::Unknown;
    int dwellings = 0; ///< that stand; an object with several addresses has them at its first
    Zone zone = Zone::Outside;
    std::optional<Zone> before; ///< in the reference, if there is one
    QString change;             ///< see `changeBetween`; empty without a reference
    bool losesUse = false;
    bool isPlanned = false;
};

/// Tells whether any object has a street or a house number.
bool hasAddresses(const BuildingStock &stock);

/// Returns, for each object of the stock, its addresses and those of its units in one text. With `forDbase`, a list
/// that is too long for a shapefile is cut short, and says so.
std::vector<QString> joinedAddressesOf(const BuildingStock &stock, bool forDbase);

/// Lists every address of the buildings that lose their function or change zone, by town, street and number. Buildings
/// of unknown use in the demolition zone are listed too. Those without an address come last.
std::vector<AffectedAddress> affectedAddresses(const BuildingStock &stock, const BuildingAssessment &assessment);

/// Writes that list as a table for a spreadsheet.
void writeAffectedAddresses(Outputs &outputs, ParameterName name, const std::vector<AffectedAddress> &addresses);

} // namespace airportrisk
