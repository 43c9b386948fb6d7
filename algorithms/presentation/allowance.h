#pragma once

#include "algorithms/text.h"
#include "engine/contours/contour.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// Says how a contour allows for the weather, as a phrase for a table.
inline QString inWords(Allowance allowance) {
    if (allowance == Allowance::Envelope)
        return tr("envelope of weather years");
    return allowance == Allowance::Surcharge ? tr("with meteo surcharge") : tr("without meteo surcharge");
}

/// Lists a scenario's weather years, with commas between them.
inline QString weatherYearsOf(const Scenario &scenario) {
    QStringList years;
    for (const int year : scenario.weather.years)
        years << QString::number(year);
    return years.join(QStringLiteral(", "));
}

} // namespace airportrisk
