#pragma once

#include "engine/receptors/receptors.h"

#include <array>

// The Besluit burgerluchthavens, as it reads since 2024.
namespace airportrisk {

/// The classes of buildings of article 1, in rising order of protection. A building with several uses has the highest.
enum class BuildingClass : std::uint8_t { Unknown, Other, LessVulnerable, Vulnerable, Dwelling };

inline constexpr std::array allBuildingClasses{BuildingClass::Dwelling, BuildingClass::Vulnerable,
                                               BuildingClass::LessVulnerable, BuildingClass::Other,
                                               BuildingClass::Unknown};

/// Returns the number of the article that holds in a zone, or 0 outside the zones.
inline int articleOf(Zone zone) {
    if (zone == Zone::Demolition)
        return 10;
    return zone == Zone::Restriction ? 11 : 0;
}

/// Tells whether a building loses its function by article 10. The exceptions, such as company dwellings, are in no
/// register and are not applied.
inline bool losesFunction(Zone zone, BuildingClass use) {
    return zone == Zone::Demolition && use >= BuildingClass::Vulnerable;
}

} // namespace airportrisk
