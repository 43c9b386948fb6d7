#pragma once

#include "engine/receptors/building_law.h"

#include <QStringList>

namespace airportrisk {

struct Uses {
    BuildingClass highest = BuildingClass::Unknown;
    int others = 0; ///< how many are no dwelling
    bool hasVulnerable = false;
    bool hasUnknown = false;
};

/// The BAG's use functions or their English names, one or several, in whatever way a format writes a list.
Uses parseUses(const QString &cell);

/// The stored value.
QString nameOf(BuildingClass use);
QString labelOf(BuildingClass use);

} // namespace airportrisk
