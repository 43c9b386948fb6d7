#pragma once

#include <QString>

#include <optional>

namespace airportrisk {

/// What metadata/aircraft says of an ICAO type.
struct KnownType {
    bool isExcluded = false;               ///< a glider, motor glider, microlight or autogyro (2.6.3 B)
    QString description;                   ///< of a helicopter, such as H2T
    std::optional<int> schipholGeneration; ///< of annex 8C2; 0 for light
};

/// Letter case does not count. An unknown type has the defaults.
KnownType knownType(const QString &designator);

} // namespace airportrisk
