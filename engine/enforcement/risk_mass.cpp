#include "engine/enforcement/risk_mass.h"

#include "engine/common/message.h"

#include <set>
#include <tuple>

namespace airportrisk {
namespace {

using RowKey = std::pair<RiskMassRow::Scope, std::string>;

/// Adds a scenario's traffic to one side, the reference or the actual one, of each row that it belongs to.
void addScenario(const Scenario &scenario, RiskMass RiskMassRow::*side, std::map<RowKey, RiskMassRow> &rows) {
    for (const Traffic &traffic : scenario.traffic) {
        const Place &place = scenario.places[traffic.place];
        (rows[{RiskMassRow::Airport, ""}].*side).sums.add(scenario, traffic);
        (rows[{RiskMassRow::Runway, place.runway}].*side).sums.add(scenario, traffic);
        if (place.name != place.runway)
            (rows[{RiskMassRow::Direction, place.name}].*side).sums.add(scenario, traffic);
    }
}

/// Returns what a value may be multiplied by and still be within its limit.
double roomFor(double value, double limit) {
    return value > 0 ? limit * (1 + limitTolerance) / value : infinity;
}

/// Forecasts the day on which the traffic of these days has grown by the factor `room`.
std::optional<Crossing> atThisPace(std::int64_t firstDay, std::int64_t lastDay, double room) {
    constexpr double daysInCentury = 36525;
    const double daysWithin = std::floor(room * static_cast<double>(lastDay - firstDay + 1));
    if (daysWithin < daysInCentury)
        return Crossing{firstDay + static_cast<std::int64_t>(daysWithin), true};
    return {};
}

/// Tells whether the traffic of a place counts in a row.
bool countsIn(const RiskMassRow &row, const Place &place) {
    if (row.scope == RiskMassRow::Airport)
        return true;
    return row.name == (row.scope == RiskMassRow::Runway ? place.runway : place.name);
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
            if (category.kind == AircraftKind::Heavy && category.treatment == Category::Calculate &&
                risk.area.perTonne > 0)
                values.insert(risk.area.perTonne);
    if (values.size() != 1)
        throw Error(
            message("The heavy categories of this parameter set have no single area per tonne; give AREA_PER_TONNE."));
    return *values.begin();
}

DailyTraffic overAllPlaces(const DailyTrafficByPlace &days) {
    DailyTraffic all;
    for (const auto &[day, places] : days) {
        TrafficSums &ofDay = all[day];
        for (const auto &[place, sums] : places)
            ofDay += sums;
    }
    return all;
}

std::optional<Crossing> dayOverRiskWeight(const DailyTraffic &days, double limit) {
    if (days.empty())
        return {};
    double soFar = 0;
    for (const auto &[day, sums] : days) {
        soFar += sums.riskWeight;
        if (!isWithin(soFar, limit))
            return Crossing{day, false};
    }
    return atThisPace(days.begin()->first, days.rbegin()->first, roomFor(soFar, limit));
}

std::optional<Crossing> dayOverLimits(const DailyTrafficByPlace &days, const std::vector<Place> &places,
                                      std::vector<RiskMassRow> rows) {
    if (days.empty())
        return {};
    for (RiskMassRow &row : rows)
        row.actual = {};
    std::optional<Crossing> since;
    for (const auto &[day, own] : days) {
        for (const auto &[place, sums] : own)
            for (RiskMassRow &row : rows)
                if (countsIn(row, places[place]))
                    row.actual.sums += sums;
        for (RiskMassRow &row : rows)
            row.actual.meanTonnes = meanTonnesOf(rows.front().actual.sums);
        if (std::all_of(rows.begin(), rows.end(), [](const RiskMassRow &row) { return row.isWithinLimits(); }))
            since.reset();
        else if (!since)
            since = Crossing{day, false};
    }
    if (since)
        return since;
    double room = infinity;
    for (const RiskMassRow &row : rows)
        room = std::min({room, roomFor(row.actual.tonnes(), row.isHeldToReference ? row.reference.tonnes() : infinity),
                         roomFor(row.actual.tonnes(), row.limit.riskMass),
                         roomFor(row.actual.sums.movements, row.limit.movements)});
    return atThisPace(days.begin()->first, days.rbegin()->first, room);
}

} // namespace airportrisk
