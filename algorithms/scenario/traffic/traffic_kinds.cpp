#include "algorithms/scenario/traffic/traffic_kinds.h"

#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/schema/fields.h"

#include <set>

namespace airportrisk {
namespace {

constexpr std::size_t manyRows = 20000;
constexpr std::size_t fewWeights = 16;

} // namespace

void TrafficKinds::sort(const std::vector<Row> &rows, const Progress &progress) {
    Findings saidLater;
    std::string key;
    mSorted.reserve(rows.size());
    for (const Row &row : rows) {
        progress.throwIfCancelled();
        key.clear();
        for (const Column &column : mTable.layout().columns)
            if (column.field != &fields::movements && column.field != &fields::date && column.field != &fields::mtow)
                key.append(mTable.sheet().cell(row.record(), column.index)).push_back('\0');
        mSorted.push_back({&mKinds[key], row.has(fields::mtow)
                                             ? Row(mTable, row.record(), saidLater).number(fields::mtow, possibleMtow)
                                             : std::nullopt});
    }
    if (rows.size() > manyRows)
        interpretExtremes(rows);
}

RowOutcome TrafficKinds::outcomeOf(const std::vector<Row> &rows, std::size_t index) {
    const Row &row = rows[index];
    Kind &kind = *mSorted[index].kind;
    const std::optional<double> &weight = mSorted[index].weight;
    if (!weight && row.has(fields::mtow))
        return mInterpret(row);
    for (const auto &[known, outcome] : kind.byWeight)
        if (known == weight.value_or(0))
            return outcome;
    for (const auto &[category, ends] : kind.counted) {
        if (rows.size() > manyRows && weight >= ends.first.mtowKg && weight <= ends.second.mtowKg) {
            Traffic alike = ends.first;
            alike.mtowKg = weight.value_or(0);
            alike.movements = 0;
            if (kind.byWeight.size() < fewWeights)
                return kind.byWeight.emplace_back(alike.mtowKg, merged(alike)).second;
            mTraffic.push_back(alike); // among so many weights, looking for its like costs more than it saves
            return {static_cast<int>(mTraffic.size()) - 1};
        }
    }
    const RowOutcome outcome = mInterpret(row);
    if (kind.byWeight.size() < fewWeights)
        kind.byWeight.emplace_back(weight.value_or(0), outcome);
    if (weight && outcome.traffic >= 0) {
        const Traffic &own = mTraffic[outcome.traffic];
        auto &[lightest, heaviest] = kind.counted.try_emplace(own.category, own, own).first->second;
        lightest.mtowKg = std::min(lightest.mtowKg, own.mtowKg);
        heaviest.mtowKg = std::max(heaviest.mtowKg, own.mtowKg);
    }
    return outcome;
}

void TrafficKinds::interpretExtremes(const std::vector<Row> &rows) {
    using Weighed = std::pair<double, std::size_t>;
    std::unordered_map<const Kind *, std::pair<Weighed, Weighed>> extremes;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (const std::optional<double> &weight = mSorted[index].weight) {
            const Weighed own{*weight, index};
            auto &[lightest, heaviest] = extremes.try_emplace(mSorted[index].kind, own, own).first->second;
            lightest = own.first < lightest.first ? own : lightest;
            heaviest = own.first > heaviest.first ? own : heaviest;
        }
    }
    std::set<std::size_t> indices;
    for (const auto &[kind, ends] : extremes)
        if (ends.first != ends.second)
            indices.insert({ends.first.second, ends.second.second});
    for (const std::size_t index : indices)
        outcomeOf(rows, index);
}

RowOutcome TrafficKinds::merged(const Traffic &row) {
    const auto [entry, isNew] = mMerged[{row.place, row.phase, row.route, row.category, row.period}].try_emplace(
        row.mtowKg, static_cast<int>(mTraffic.size()));
    if (isNew)
        mTraffic.push_back(row);
    return {entry->second};
}

} // namespace airportrisk
