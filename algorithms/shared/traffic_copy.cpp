#include "algorithms/shared/traffic_copy.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/traffic_tables.h"

namespace airportrisk {
namespace {

/// The evening stays apart from the night, because it may have shares of its own.
QVariant periodOf(const Row &row) {
    const QString period = periodKeyOf(row);
    return period.isEmpty() ? QVariant() : period;
}

/// The row's day as ISO writes it, or its text as it stands if that is no clear date. NULL without one.
QVariant dayOf(const Row &row, DateReader &dates) {
    if (!row.has(fields::date))
        return {};
    const std::optional<Moment> moment = dates.momentIn(row);
    return moment ? moment->date.toString(Qt::ISODate) : row.text(fields::date);
}

/// The movements of one kind of flight on one day, with the first row that has some.
struct CopiedRow {
    CountedRow counted;
    bool hasBothPhases = false;
};

/// Sums the counted rows by their entry in the scenario and their day. With `joinsParts`, all parts of a row that was
/// spread go with the first.
std::map<std::pair<int, QString>, CopiedRow> totalsOf(const LoadedScenario &loaded, const Table &table, bool joinsParts,
                                                      DateReader &dates) {
    Findings saidBefore;
    std::map<std::pair<int, QString>, CopiedRow> totals;
    const CountedRow *first = nullptr;
    for (const CountedRow &counted : loaded.countedRows) {
        if (!joinsParts || first == nullptr || first->record != counted.record)
            first = &counted;
        const QString day = dayOf(Row(table, counted.record, saidBefore), dates).toString();
        CopiedRow &total =
            totals.try_emplace({first->traffic, day}, CopiedRow{{first->record, first->traffic, 0}}).first->second;
        total.counted.movements += counted.movements;
        if (loaded.scenario.traffic[counted.traffic].phase != loaded.scenario.traffic[first->traffic].phase)
            total.hasBothPhases = true;
    }
    return totals;
}

} // namespace

void copyTraffic(TableCopy copy, const LoadedScenario &loaded, TrafficForm form) {
    if (!loaded.tables.traffic)
        return;
    const Table &table = *loaded.tables.traffic;
    const Scenario &scenario = loaded.scenario;
    const bool isAsGiven = form == TrafficForm::AsGiven;
    Findings saidBefore;
    DateReader dates(table, fields::date, loaded.dateOrder);
    for (const auto &[key, total] : totalsOf(loaded, table, isAsGiven, dates)) {
        const Traffic &traffic = scenario.traffic[total.counted.traffic];
        const Row source(table, total.counted.record, saidBefore);
        const bool hasPlace = !isAsGiven || source.has(fields::place);
        const bool hasRoute = traffic.route >= 0 && (!isAsGiven || source.has(fields::route));
        TableCopy::Cells cells{{&fields::scenario, loaded.scenarioName},
                               {&fields::place, hasPlace ? asText(scenario.places[traffic.place].name) : QVariant()},
                               {&fields::phase, total.hasBothPhases ? QVariant() : asText(nameOf(traffic.phase))},
                               {&fields::route, hasRoute ? asText(scenario.routes[traffic.route].name) : QVariant()},
                               {&fields::category, asText(scenario.categoryOf(traffic).name)},
                               {&fields::mtow, traffic.mtowKg},
                               {&fields::trafficPeriod, periodOf(source)},
                               {&fields::movements, total.counted.movements},
                               {&fields::date, dayOf(source, dates)}};
        const bool keepsYears = isAsGiven ? source.has(fields::weatherYear) : form == TrafficForm::InFullByYear;
        if (traffic.yearPattern < 0 || !keepsYears) {
            if (traffic.yearPattern >= 0)
                cells[&fields::weatherYear] = QVariant();
            copy.add(&source, cells);
            continue;
        }
        const std::vector<double> &factors = scenario.weather.patterns[traffic.yearPattern];
        for (std::size_t year = 0; year < factors.size(); ++year) {
            cells[&fields::weatherYear] = asText(scenario.weather.years[year]);
            cells[&fields::movements] = factors[year] * total.counted.movements;
            if (factors[year] > 0)
                copy.add(&source, cells);
        }
    }
}

} // namespace airportrisk
