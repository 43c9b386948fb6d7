#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/study/study_results.h"

namespace airportrisk {

/// The study in a few sentences.
QStringList conclusionsOf(const StudyResults &study);

/// The conclusions on the first page, then their grounds, and the audit material as an annex.
Html studyReport(const StudyResults &study, const Findings &findings, const Progress &progress);

/// In the user's language.
QString longDate(const QDate &date);

} // namespace airportrisk
