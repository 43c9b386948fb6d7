#pragma once

#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// A variant is the run as it was given, with one thing changed.
struct Variant {
    QString name;
    QString group;
    QString label;
    QString setting; ///< how a single run gives the same
    QString bar;     ///< the label of its bar in the plot, which it may share
    Scenario scenario;
    Point offset = {}; ///< of the airport against the grid
};

/// Declares a flag for each group of variants, and the percentage by which the traffic is varied.
void declareVariantGroups(Declarations &add);

/// Makes the variants of the groups that are switched on, with the base first. It notes those that do not matter at
/// this airport, warns of those that cannot be run, and fails if none is left. `base` must have been read from `tables`
/// with `settings`.
std::vector<Variant> variantsOf(Run &run, const InputTables &tables, const ScenarioSettings &settings,
                                const LoadedScenario &base);

} // namespace airportrisk
