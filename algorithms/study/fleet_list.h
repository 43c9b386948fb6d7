#pragma once

#include "algorithms/scenario/scenario_reader.h"

#include <map>

namespace airportrisk {

/// The aircraft types of the counted traffic, with who gave each its category (2.6.3).
class FleetList {
public:
    enum Origin : std::uint8_t { ByTraffic, ByTable, NotByUser };
    /// The type, which may be empty, its category, and where that came from.
    using Key = std::tuple<QString, QString, Origin>;
    struct TypeTotals {
        double leastKg = infinity;
        double mostKg = 0;
        double movements = 0;
    };

    /// For the reader of the traffic; it points to this list.
    TrafficListener listener();
    /// After the reading.
    void complete(const LoadedScenario &loaded);

    const std::map<Key, TypeTotals> &types() const { return mTypes; }

private:
    std::map<Key, TypeTotals> mTypes;
};

} // namespace airportrisk
