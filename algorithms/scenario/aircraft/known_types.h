#pragma once

#include "algorithms/tables/formats/sheet.h"

namespace airportrisk {

/// Returns the built-in list of aircraft types, as a CSV file in the form of an AIRCRAFT table.
QByteArray aircraftListFile();
/// Returns the cells of that file.
Sheet aircraftListSheet();

/// What holds of an ICAO type whether that list is chosen or not.
struct KnownType {
    bool isExcluded = false;               ///< a glider, motor glider, microlight, autogyro or balloon (2.6.3 B)
    QString description;                   ///< of a helicopter, such as H2T
    std::optional<int> schipholGeneration; ///< of annex 8C2; 0 for light
    double mtowKg = 0;                     ///< 0 if the list has none
};

/// Looks up a type by its designator, in any letter case. An unknown type has the defaults.
KnownType knownType(const QString &designator);

} // namespace airportrisk
