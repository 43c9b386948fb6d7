#include "engine/enforcement/risk_mass.h"

#include "engine/common/message.h"

#include <set>

namespace airportrisk {
namespace {

using RowKey = std::pair<RiskMassRow::Scope, std::string>;

void addScenario(const Scenario &scenario, RiskMass RiskMassRow::*side, std::map<RowKey, RiskMassRow> &rows) {
    for (const Traffic &traffic : scenario.traffic) {
        const Place &place = scenario.places[traffic.place];
        (rows[{RiskMassRow::Airport, ""}].*side).sums.add(scenario, traffic);
        (rows[{RiskMassRow::Runway, place.runway}].*side).sums.add(scenario, traffic);
        if (place.name != place.runway)
            (rows[{RiskMassRow::Direction, place.name}].*side).sums.add(scenario, traffic);
    }
}

} // namespace

double meanTonnesOf(const TrafficSums &airport) {
    return airport.movements > 0 ? airport.tonnesMoved / airport.movements : 0;
}

double riskMassOf(const TrafficSums &airport) {
    return RiskMass{airport, meanTonnesOf(airport)}.tonnes();
}

bool RiskMassRow::isWithinLimits() const {
    return (!isHeldToReference || isWithin(actual.tonnes(), reference.tonnes())) &&
           isWithin(actual.sums.movements, limit.movements) && isWithin(actual.tonnes(), limit.riskMass);
}

std::vector<RiskMassRow> compareRiskMass(const Scenario &reference, const Scenario &actual,
                                         const std::map<std::string, RunwayLimit> &limits, bool byDirection) {
    std::map<RowKey, RiskMassRow> byKey;
    const RiskMassRow &airport = byKey[{RiskMassRow::Airport, ""}];
    addScenario(reference, &RiskMassRow::reference, byKey);
    addScenario(actual, &RiskMassRow::actual, byKey);
    for (const auto &[name, limit] : limits) {
        auto row = byKey.find({RiskMassRow::Runway, name});
        if (row == byKey.end())
            row = byKey.find({RiskMassRow::Direction, name});
        if (row == byKey.end())
            throw Error(message("There is a limit for '%1', which has no traffic in either scenario.", name));
        row->second.limit = limit;
    }
    std::vector<RiskMassRow> rows;
    for (auto &[key, row] : byKey) {
        std::tie(row.scope, row.name) = key;
        row.reference.meanTonnes = meanTonnesOf(airport.reference.sums);
        row.actual.meanTonnes = meanTonnesOf(airport.actual.sums);
        row.isHeldToReference = row.scope != RiskMassRow::Direction || byDirection;
        if (row.isHeldToReference || limits.count(row.name) > 0)
            rows.push_back(row);
    }
    return rows;
}

double heavyAreaPerTonne(const ParameterSet &set) {
    std::set<double> values;
    for (const Category &category : set.categories)
        for (const AccidentRisk &risk : category.risks)
            if (category.kind == AircraftKind::Heavy && category.use == Category::Calculate && risk.area.perTonne > 0)
                values.insert(risk.area.perTonne);
    if (values.size() != 1)
        throw Error(
            message("The heavy categories of this parameter set have no single area per tonne; give AREA_PER_TONNE."));
    return *values.begin();
}

std::optional<Crossing> dayOverLimit(const DailyTraffic &days, double limit, double (*measure)(const TrafficSums &)) {
    if (days.empty())
        return {};
    TrafficSums soFar;
    for (const auto &[day, sums] : days) {
        soFar += sums;
        if (!isWithin(measure(soFar), limit))
            return Crossing{day, false};
    }
    const std::int64_t first = days.begin()->first;
    const double perDay = measure(soFar) / static_cast<double>(days.rbegin()->first - first + 1);
    const double daysWithin = std::floor(limit * (1 + 1e-9) / perDay);
    return daysWithin < 36525 ? std::optional(Crossing{first + static_cast<std::int64_t>(daysWithin), true})
                              : std::nullopt;
}

} // namespace airportrisk
