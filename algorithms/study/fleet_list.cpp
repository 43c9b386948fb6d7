#include "algorithms/study/fleet_list.h"

#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {

TrafficListener FleetList::listener() {
    return [this](const Row &row, const Traffic &traffic, const Category &category) {
        TypeTotals &use = mTypes[{row.text(fields::aircraft).toUpper(), asText(category.name),
                                  row.has(fields::category) ? ByTraffic : NotByUser}];
        use = {std::min(use.leastKg, traffic.mtowKg), std::max(use.mostKg, traffic.mtowKg),
               use.movements + traffic.movements};
    };
}

void FleetList::complete(const LoadedScenario &loaded) {
    QSet<QString> inTable;
    Findings saidBefore;
    for (const Row &row : loaded.tables.aircraft ? loaded.tables.aircraft->rows(saidBefore) : std::vector<Row>())
        if (row.has(fields::category))
            inTable << row.text(fields::aircraft).toUpper();
    std::map<Key, TypeTotals> types;
    for (const auto &[key, use] : mTypes) {
        const auto &[type, category, origin] = key;
        types[{type, category, origin == NotByUser && inTable.contains(type) ? ByTable : origin}] = use;
    }
    mTypes = std::move(types);
}

} // namespace airportrisk
