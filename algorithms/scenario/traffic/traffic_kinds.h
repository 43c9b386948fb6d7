#pragma once

#include "algorithms/scenario/traffic/traffic.h"

#include <unordered_map>

namespace airportrisk {

/// Where a row's movements go: to a row of the scenario's traffic, to those left out, or after an error nowhere.
struct RowOutcome {
    int traffic = -1;
    LeftOut *leftOut = nullptr;
};

/// A kind is the rows that differ at most in MTOW, date and number. A log repeats a few a million times, so each is
/// interpreted, and reported, once.
class TrafficKinds {
public:
    using Interpreter = std::function<RowOutcome(const Row &)>;

    TrafficKinds(const Table &table, std::vector<Traffic> &traffic, Interpreter interpret)
        : mTable(table), mTraffic(traffic), mInterpret(std::move(interpret)) {}

    /// Comes before `outcomeOf`, with the same rows.
    void sort(const std::vector<Row> &rows, const Progress &progress);
    RowOutcome outcomeOf(const std::vector<Row> &rows, std::size_t index);
    /// Adds the row to the traffic, unless its like is there.
    RowOutcome merged(const Traffic &row);

private:
    struct Kind {
        std::vector<std::pair<double, RowOutcome>> byWeight; ///< the first few
        /// By category, the lightest and the heaviest that were counted. All rules on MTOW are limits, so any weight
        /// between those counts alike.
        std::map<int, std::pair<Traffic, Traffic>> counted;
    };
    struct Sorted {
        Kind *kind;
        std::optional<double> weight;
    };

    /// So that the rows between them need no interpreting, in whatever order they come.
    void interpretExtremes(const std::vector<Row> &rows);

    const Table &mTable;
    std::vector<Traffic> &mTraffic;
    Interpreter mInterpret;
    std::unordered_map<std::string, Kind> mKinds;
    std::vector<Sorted> mSorted; ///< per row
    std::map<std::tuple<int, Phase, int, int, Period>, std::unordered_map<double, int>> mMerged;
};

} // namespace airportrisk
