#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/study/study_results.h"

namespace airportrisk {

/// Adds the sections on the choices that the regulation wants reasons for (2.6.3, 2.7), each with the author's words or
/// a reminder that they are missing.
void addMotivation(Html &html, const StudyResults &study);

} // namespace airportrisk
