#include "algorithms/risk/airport_settings.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {

ScenarioSettings settingsFor(const QString &airport, const std::optional<Table> &table, ScenarioSettings settings,
                             Findings &findings) {
    settings.airport = airport;
    if (!table)
        return settings;
    int rowsFound = 0;
    const auto reasonToLeaveOut = [&airport](const Row &row) {
        return nameKey(row.text(fields::airport)) == nameKey(airport) ? QString() : tr("of other airports");
    };
    Table own = table->without(reasonToLeaveOut, findings);
    own.addPurpose(airport);
    RowAccount account(own, findings);
    for (const Row &row : own.rows(findings)) {
        account.use(row);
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
    account.close();
    if (rowsFound == 0)
        table->report(findings, Severity::Note,
                      tr("it has no row for %1, which gets AIRPORT_CLASS and METEO_SURCHARGE.", airport));
    return settings;
}

} // namespace airportrisk
