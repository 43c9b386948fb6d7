#pragma once

#include "engine/model/use_function.h"
#include "engine/receptors/building_law.h"

#include <QStringList>

namespace airportrisk {

/// A summary of the uses that one cell lists.
struct Uses {
    BuildingClass highest = BuildingClass::Unknown;
    UseFunctions functions; ///< without the words that only name a class
    int nonDwellings = 0;   ///< how many are no dwelling
    bool hasVulnerable = false;
    bool hasVague = false;   ///< one is a known tag that does not tell the class, such as building=yes
    bool hasUnknown = false; ///< one is no known word at all
};

/// Reads the use functions of the BAG, their English names, or the tags of OpenStreetMap and Overture. A cell may have
/// several, in whatever way a format writes a list.
Uses parseUses(const QString &cell);

/// Returns the value that is stored in a layer, which is never translated.
QString nameOf(BuildingClass use);
/// Returns the BAG's name of a use function, which is never translated.
QString nameOf(UseFunction function);
/// Returns the name in the user's language.
QString labelOf(BuildingClass use);

} // namespace airportrisk
