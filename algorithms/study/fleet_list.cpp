#include "algorithms/study/fleet_list.h"

#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

TrafficListener FleetList::listener() {
    return [this](const Row &row, const Traffic &traffic, const Category &category) {
        const Origin origin = row.has(fields::category) ? ByTraffic : NotByUser;
        TypeTotals &totals = mTypes[{row.text(fields::aircraft).toUpper(), asText(category.name), origin}];
        totals.leastKg = std::min(totals.leastKg, traffic.mtowKg);
        totals.mostKg = std::max(totals.mostKg, traffic.mtowKg);
        totals.movements += traffic.movements;
    };
}

void FleetList::complete(const LoadedScenario &loaded) {
    if (!loaded.tables.aircraft)
        return;
    QSet<QString> inTable;
    Findings alreadyReported;
    for (const Row &row : loaded.tables.aircraft->rows(alreadyReported))
        if (row.has(fields::category))
            inTable << row.text(fields::aircraft).toUpper();
    std::map<Key, TypeTotals> types;
    for (const auto &[key, totals] : mTypes) {
        const auto &[type, category, origin] = key;
        const bool isByTable = origin == NotByUser && inTable.contains(type);
        types[{type, category, isByTable ? ByTable : origin}] = totals;
    }
    mTypes = std::move(types);
}

} // namespace airportrisk
