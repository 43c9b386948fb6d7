#include "algorithms/enforcement/runway_limits.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {

std::map<std::string, RunwayLimit> readRunwayLimits(const Table &table, const Scenario &reference,
                                                    const Scenario &actual, Findings &findings) {
    table.requireRows(findings);
    for (const QString &header : table.layout().unrecognised)
        table.report(findings, Severity::Warning,
                     tr("the column '%1' is not read; limits go in max_movements and max_risk_mass.", header));
    std::map<QString, std::string> names; // of all that has traffic, by their keys for matching
    for (const Scenario *scenario : {&reference, &actual})
        for (const Traffic &traffic : scenario->traffic)
            for (const std::string &name :
                 {scenario->places[traffic.place].name, scenario->places[traffic.place].runway})
                names.emplace(nameKey(asText(name)), name);

    std::map<std::string, RunwayLimit> limits;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const auto found = names.find(nameKey(placeName(row.text(fields::place))));
        const RunwayLimit limit{row.numberOr(fields::mostMovements, infinity).value_or(0),
                                row.numberOr(fields::mostRiskMass, infinity).value_or(0)};
        if (!row.has(fields::mostMovements) && !row.has(fields::mostRiskMass))
            row.error(fields::mostMovements, tr("a value is needed here."));
        const std::optional<Designator> direction = Designator::parse(row.text(fields::place));
        if (found == names.end() && direction && names.count(nameKey(direction->opposite().text())) > 0) {
            account.leaveOut(row, tr("for a direction that neither scenario uses, so that its limit is met"));
            continue;
        }
        account.use(row);
        if (found == names.end())
            row.error(fields::place, tr("neither scenario has traffic there."));
        else if (!limits.emplace(found->second, limit).second)
            row.error(fields::place, tr("an earlier row has the same name."));
    }
    account.close();
    return limits;
}

} // namespace airportrisk
