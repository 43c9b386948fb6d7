#include "algorithms/preparation/legs.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

std::optional<Leg> legIn(const Row &row) {
    if (!row.has(fields::legRadius) && !row.has(fields::legAngle) && !row.has(fields::legSide)) {
        const std::optional<double> length = row.number(fields::legLength);
        return length ? std::optional(Leg{*length}) : std::nullopt;
    }
    if (row.has(fields::legLength)) {
        row.error(fields::legLength,
                  tr("a leg is either a straight, with a length, or a turn, with a radius, an angle and a side."));
        return {};
    }
    const std::optional<double> radius = row.number(fields::legRadius);
    const std::optional<double> angle = row.number(fields::legAngle);
    const QString side = headerKey(row.text(fields::legSide));
    const bool left = isOneOf(side, "l left links linksom");
    if (!left && !isOneOf(side, "r right rechts rechtsom")) {
        row.error(fields::legSide, tr("this must be left or right."));
        return {};
    }
    return radius && angle ? std::optional(Leg{0, *radius, (left ? *angle : -*angle) * degree}) : std::nullopt;
}

} // namespace

std::vector<RouteLegs> readLegs(const Table &table, Draft &draft, Findings &findings) {
    table.requireRows(findings);
    std::vector<RouteLegs> routes;
    std::vector<std::map<double, Leg>> ordered;
    std::map<std::tuple<int, Phase, QString>, std::size_t> indices;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const QString name = row.requiredText(fields::route).simplified();
        const std::optional<int> place = draft.placeOf(row, fields::runway);
        const std::optional<Phase> phase = phaseOf(row);
        const std::optional<Leg> leg = legIn(row);
        const std::optional<double> number =
            table.has(fields::legNumber) ? row.number(fields::legNumber) : static_cast<double>(row.record());
        if (!place || !phase || !leg || !number)
            continue;
        const auto [entry, isNew] = indices.try_emplace({*place, *phase, nameKey(name)}, routes.size());
        if (isNew) {
            routes.push_back({name, *place, *phase, {}});
            ordered.emplace_back();
        }
        if (!ordered[entry->second].emplace(*number, *leg).second)
            row.error(fields::legNumber, tr("an earlier leg of this route has the same number."));
        account.use(row);
    }
    account.close();
    for (std::size_t index = 0; index < routes.size(); ++index)
        for (const auto &[number, leg] : ordered[index])
            routes[index].legs.push_back(leg);
    return routes;
}

} // namespace airportrisk
