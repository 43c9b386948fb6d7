#pragma once

#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "algorithms/scenario/traffic/spreader.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// Is told of every counted row of the table, with that row's own movements. A row that is spread comes in parts.
using TrafficListener = std::function<void(const Row &, const Traffic &, const Category &)>;

/// A row of the table whose movements are part of the scenario. One that is spread has several of these in a row.
struct CountedRow {
    std::size_t record;
    int traffic;      ///< the index in `Scenario::traffic` that it was added to
    double movements; ///< with the growth, and with the rows of a long log that it stands for
};

/// What became of the rows of a traffic table.
struct TrafficRows {
    std::vector<CountedRow> counted;
    Account account;
};

/// The movements in one row, before any growth. Without a movements column, each row is one movement.
double movementsIn(const Row &row);

/// Adds the table's movements to the draft, which must have its places, routes and sectors by then. Rows that differ
/// only in their date and their number mostly share one entry of the scenario's traffic.
TrafficRows readTraffic(Table table, const AircraftSources &aircraft, const SpreadingSources &spreading, Draft &draft,
                        Findings &findings, const Progress &progress, const TrafficListener &listener = {});

} // namespace airportrisk
