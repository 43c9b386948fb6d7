#pragma once

#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "algorithms/scenario/draft.h"
#include "engine/common/progress.h"

namespace airportrisk {

const Schema &trafficSchema();

/// Told of every counted row of the table, with that row's own movements.
using TrafficListener = std::function<void(const Row &, const Traffic &, const Category &)>;

/// Rows that are not counted, for one reason.
struct LeftOut {
    QString reason;
    std::vector<qint64> rows;
    double movements = 0;
    qint64 rowCount = 0;
};

/// Adds the traffic, alike rows merged. The places, routes and sectors have been read.
std::vector<LeftOut> readTraffic(Table table, const AircraftSources &aircraft, Draft &draft, Findings &findings,
                                 const Progress &progress, const TrafficListener &listener = {});

} // namespace airportrisk
