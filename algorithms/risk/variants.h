#pragma once

#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// The run as it was given, with one thing changed.
struct Variant {
    QString name;
    QString group;
    QString label;
    QString setting; ///< how a single run gives the same
    QString bar;     ///< the label of its bar in the plot, which it may share
    Scenario scenario;
    Point offset = {}; ///< of the airport against the grid
};

/// A flag for each group of variants, and the percentage of the traffic.
void declareVariantGroups(Declarations &add);

/// The base first. Notes each variant that does not matter at this airport, and warns of one that cannot be run.
std::vector<Variant> variantsOf(Run &run, const InputTables &tables, const ScenarioSettings &settings,
                                const LoadedScenario &base);

} // namespace airportrisk
