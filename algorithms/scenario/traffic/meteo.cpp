#include "algorithms/scenario/traffic/meteo.h"

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {

void readMeteo(const Table &table, Draft &draft, Findings &findings) {
    const bool trafficIsKnown = findings.count(Severity::Error) == 0;
    const std::vector<double> movements = draft.scenario.movementsByPlace();
    std::vector<double> percents(movements.size());
    std::set<int> seen;
    double total = 0;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const std::optional<int> place = draft.placeOf(row, fields::place);
        const std::optional<double> percent = row.number(fields::surcharge);
        if (!place || !percent)
            continue;
        if (!seen.insert(*place).second)
            row.error(fields::place, tr("an earlier row has the same name."));
        else if (trafficIsKnown && movements[*place] <= 0)
            row.error(fields::place, tr("it has no traffic, so there is no mix to give the surcharge."));
        percents[*place] = *percent;
        total += *percent;
        account.use(row);
    }
    account.close();
    table.requireRows(findings);
    constexpr double roundingOfSum = 1e-6;
    if (table.isComplete() && table.size() > 0 && std::abs(total - MeteoSurcharge().percent) > roundingOfSum)
        table.report(findings, Severity::Warning, tr("the surcharges sum to %1 % instead of the 20 % of 2.7.", total));
    draft.scenario.meteo.percentByPlace = percents;
}

} // namespace airportrisk
