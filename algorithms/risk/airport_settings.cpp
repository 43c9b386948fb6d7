#include "algorithms/risk/airport_settings.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

ScenarioSettings settingsFor(const QString &airport, const std::optional<Table> &table, ScenarioSettings settings,
                             Findings &findings) {
    settings.airport = airport;
    if (!table)
        return settings;
    int rowsFound = 0;
    for (const Row &row : table->rows(findings)) {
        if (nameKey(row.text(fields::airport)) != nameKey(airport))
            continue;
        if (++rowsFound > 1)
            row.error(fields::airport, tr("an earlier row has the same name."));
        const std::optional<double> code =
            row.has(fields::airportClass) ? row.number(fields::airportClass) : std::nullopt;
        if (code) {
            if (*code != 0 && *code != 1)
                row.error(fields::airportClass, tr("this must be 0 or 1."));
            settings.atFiveAirports = *code == 1;
            settings.packageAirports.clear();
        }
        settings.meteoPercent = row.numberOr(fields::surcharge, settings.meteoPercent).value_or(0);
    }
    if (rowsFound == 0)
        table->report(findings, Severity::Note,
                      tr("it has no row for %1, which gets AIRPORT_CLASS and METEO_SURCHARGE.", airport));
    return settings;
}

} // namespace airportrisk
