#pragma once

#include "algorithms/text.h"

namespace airportrisk {

/// The names of the airport and the traffic scenario that a run is about. Either may be empty.
struct AirportScenario {
    QString airport;
    QString scenario = {};

    /// Joins the two names, as in "Lelystad, 2035".
    QString title() const {
        return airport.isEmpty() || scenario.isEmpty() ? airport + scenario : airport + QStringLiteral(", ") + scenario;
    }

    /// Puts the title before a text, as in "Lelystad, 2035 – Risk contours".
    QString heading(const QString &what) const {
        return title().isEmpty() ? what : title() + QStringLiteral(" – ") + what;
    }

    /// Puts the title after a text, as in "Risk contours – Lelystad, 2035". A narrow list of layers cuts names off, and
    /// then still shows what sets a layer apart from the others of its run.
    QString layerName(const QString &what) const {
        return title().isEmpty() ? what : what + QStringLiteral(" – ") + title();
    }

    /// Names a comparison with a reference, as in "Lelystad, 2035 against 2025".
    AirportScenario against(const AirportScenario &reference) const {
        const QString other = reference.airport == airport ? reference.scenario : reference.title();
        if (other.isEmpty() || other == scenario)
            return *this;
        return {airport, tr("%1 against %2", scenario, other).trimmed()};
    }
};

} // namespace airportrisk
