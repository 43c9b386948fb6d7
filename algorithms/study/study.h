#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/study/study_settings.h"

namespace airportrisk {

/// Makes the algorithm Study for a run that updates the study with these settings. It keeps that study's project.
std::unique_ptr<Algorithm> studyThatUpdates(const StudySettings &earlier);

} // namespace airportrisk
