#pragma once

#include "algorithms/framework/run.h"
#include "algorithms/study/study_folder.h"

namespace airportrisk {

/// Returns the path of a file in the study's folder.
QString inFolder(const Run &run, const char *name);
/// Returns the path of the study's results.gpkg.
QString packageOf(const Run &run);

/// Registers all that goes into the folder. This comes before any calculation, so that a file that cannot be replaced
/// is known at once.
/// The example has a background even if none is given.
void claimStudyOutputs(Run &run, bool isUpdate, bool isExample);

} // namespace airportrisk
