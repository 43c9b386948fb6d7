#pragma once

#include "algorithms/scenario/scenario_reader.h"

namespace airportrisk {

/// Adds both directions of each runway as places.
void readRunways(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings);

/// One airport's runways, for the algorithms that need nothing else of a scenario.
struct RunwaysAlone {
    QString airport;
    WorkingCrs workingCrs;
    Draft draft;
};

/// Chooses the airport and the working CRS, and reads that airport's runways. `other` is null, or a second table that
/// may name airports, such as one of legs; it is narrowed to the chosen airport and scenario.
RunwaysAlone readRunwaysAlone(const Table &runways, Table *other, const ScenarioSettings &settings, Findings &findings);

} // namespace airportrisk
