#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/study/study_results.h"

namespace airportrisk {

/// The choices that the regulation wants reasons for (2.6.3, 2.7), with the author's words or a reminder.
void addMotivation(Html &html, const StudyResults &study);

} // namespace airportrisk
