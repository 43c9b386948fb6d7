#pragma once

#include "engine/receptors/receptors.h"

#include <array>

// The Besluit burgerluchthavens, as it reads since 2024.
namespace airportrisk {

/// Article 1. A building with several uses has the highest.
enum class BuildingClass : std::uint8_t { Unknown, Other, LessVulnerable, Vulnerable, Dwelling };

inline constexpr std::array allBuildingClasses{BuildingClass::Dwelling, BuildingClass::Vulnerable,
                                               BuildingClass::LessVulnerable, BuildingClass::Other,
                                               BuildingClass::Unknown};

/// 0 for none.
inline int articleOf(Zone zone) {
    return zone == Zone::Demolition ? 10 : zone == Zone::Restriction ? 11 : 0;
}

/// Article 10. Its exceptions, such as company dwellings, are in no register.
inline bool losesFunction(Zone zone, BuildingClass use) {
    return zone == Zone::Demolition && use >= BuildingClass::Vulnerable;
}

} // namespace airportrisk
