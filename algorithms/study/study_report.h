#pragma once

#include "algorithms/presentation/html.h"
#include "algorithms/study/study_results.h"

namespace airportrisk {

/// Sums up the study in a few sentences, for the log and the first page of the report.
QStringList conclusionsOf(const StudyResults &study);

/// Makes the report: the conclusions on the first page, then their grounds, and an annex with all that is needed to
/// check the calculation. `background` is the content of the study's GeoTIFF, or empty.
Html studyReport(const StudyResults &study, const QByteArray &background, const Findings &findings,
                 const Progress &progress);

/// Returns the small print of the decree map, which says of the zones and the calculation what the report says.
QString noteOnMap(const StudyResults &study);

/// Writes a date with the name of its month, in the user's language.
QString longDate(const QDate &date);

} // namespace airportrisk
