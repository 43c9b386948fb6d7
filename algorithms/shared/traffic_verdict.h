#pragma once

#include "algorithms/shared/scenario_pair.h"
#include "algorithms/shared/verdict.h"

// A limit is on one year of traffic. A figure of less can prove an excess but no fit, and a figure of more the reverse.
namespace airportrisk {

/// Returns a sentence on why this traffic does not prove the outcome `isWithin`, or an empty text if it does.
QString doubtAboutTraffic(const LoadedScenario &traffic, bool isWithin);
/// Returns the same for the reference that the traffic is held against.
QString doubtAboutReference(const LoadedScenario &reference, bool isWithin);
/// Returns the first of those two that applies.
QString doubtAbout(const ScenarioPair &pair, bool isWithin);

/// Returns sentences on the movements that a verdict rests on.
QString basisOf(const LoadedScenario &traffic);
QString basisOf(const ScenarioPair &pair);

/// Sets VERDICT to the outcome `isWithin` and logs its `grounds`. With a `doubt`, it is 'not tested' and a warning says
/// why.
void returnVerdictUnless(Run &run, const QString &doubt, bool isWithin, const QString &grounds);

} // namespace airportrisk
