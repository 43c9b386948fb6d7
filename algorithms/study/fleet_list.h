#pragma once

#include "algorithms/scenario/scenario_reader.h"

#include <map>

namespace airportrisk {

/// Collects the aircraft types of the counted traffic, with who gave each its category. The report must state that
/// (2.6.3).
class FleetList {
public:
    /// The category is in the traffic's own rows, in the user's table of types, or in neither.
    enum Origin : std::uint8_t { ByTraffic, ByTable, NotByUser };
    /// The type, which may be empty, its category, and where that came from.
    using Key = std::tuple<QString, QString, Origin>;
    /// The range of one type's maximum take-off weights, and its movements.
    struct TypeTotals {
        double leastKg = infinity;
        double mostKg = 0;
        double movements = 0;
    };

    /// Returns a listener that adds each row of traffic to this list, which must outlive it.
    TrafficListener listener();
    /// Marks the types whose category came from the user's table of types. Call it once the traffic has been read.
    void complete(const LoadedScenario &loaded);

    const std::map<Key, TypeTotals> &types() const { return mTypes; }

private:
    std::map<Key, TypeTotals> mTypes;
};

} // namespace airportrisk
