#pragma once

#include "algorithms/framework/run.h"

namespace airportrisk {

/// The steps of a study, each with its part of the progress bar. A step that the study lacks gets none of it.
struct StudySteps {
    explicit StudySteps(const Run &run);

    Progress buildings;
    Progress risk;
    Progress referenceRisk;
    Progress variants;
    Progress zones;
    Progress referenceZones;
    Progress rasters;
    Progress assessing;
    Progress societalRisk;
    Progress remembering;
    Progress project;
};

} // namespace airportrisk
