#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/study/study_results.h"

#include <QDomDocument>

namespace airportrisk {

namespace param {
inline constexpr ParameterName sensitivity{"SENSITIVITY"};
} // namespace param

/// Declares all parameters and results of Study.
void declareStudy(Declarations &add);
/// Declares the values that a study returns, as its update does too.
void declareStudyResults(Declarations &add);

StudyTexts readStudyTexts(const Run &run);
/// Reads TEMPLATE. The document is null if that is not given.
QDomDocument templateOf(const Run &run);

} // namespace airportrisk
