#pragma once

#include "algorithms/decision/zone_check.h"
#include "algorithms/study/study_results.h"

// Where a study's zones come from: stylising, the user's own hand, or the decree in force.
namespace airportrisk {

/// The zones that the user gives a study, in its working CRS.
struct GivenZones {
    std::optional<std::vector<Contour>> own; ///< OWN_ZONE
    std::optional<Decree> decree;            ///< REFERENCE_ZONE, with REFERENCE_CUTS

    Box box() const;
};

/// Declares OWN_ZONE, REFERENCE_ZONE and REFERENCE_CUTS.
void declareGivenZones(Declarations &add);
GivenZones readGivenZones(Run &run, const LoadedScenario &loaded);

/// Makes and writes the zones of the scenario that has been calculated. Own zones are checked instead of stylised.
void drawZones(Run &run, const GivenZones &given, const StylizeRules &rules, StudyResults &study,
               const Progress &progress);

/// Does the same for the zones that the study is compared with, if it has a reference or a decree. With a decree it
/// also finds the room for growth.
void drawReferenceZones(Run &run, const GivenZones &given, const StylizeRules &rules, StudyResults &study,
                        const Progress &progress);

} // namespace airportrisk
