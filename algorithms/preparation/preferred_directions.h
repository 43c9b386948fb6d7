#pragma once

#include "algorithms/scenario/airfield/runways.h"

namespace airportrisk {

/// A runway direction that the wind may put in use.
struct PreferredDirection {
    QString name;
    QString runway;     ///< both designators
    double bearing = 0; ///< in degrees from true north
};

/// Reads PREFERENCE, such as "24, 06", against runways that were read without errors. A runway that it names is used
/// both ways, and one that it does not name is not used. Fails if a name is unknown or the order is not clear.
std::vector<PreferredDirection> readPreference(const QString &text, const RunwaysAlone &runways, Findings &findings);

} // namespace airportrisk
