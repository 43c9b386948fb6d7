#pragma once

#include "algorithms/text.h"

namespace airportrisk {

/// What a run is about. Either part may be empty.
struct AirportScenario {
    QString airport;
    QString scenario = {};

    /// "Lelystad, 2035"
    QString title() const {
        return airport.isEmpty() || scenario.isEmpty() ? airport + scenario : airport + QStringLiteral(", ") + scenario;
    }

    /// "Lelystad, 2035 – Risk contours"
    QString heading(const QString &what) const {
        return title().isEmpty() ? what : title() + QStringLiteral(" – ") + what;
    }

    /// Of a comparison: "Lelystad, 2035 against 2025".
    AirportScenario against(const AirportScenario &reference) const {
        const QString other = reference.airport == airport ? reference.scenario : reference.title();
        return {airport,
                other.isEmpty() || other == scenario ? scenario : tr("%1 against %2", scenario, other).trimmed()};
    }
};

} // namespace airportrisk
