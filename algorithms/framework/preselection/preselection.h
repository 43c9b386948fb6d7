#pragma once

#include "algorithms/tables/columns.h"

#include <qgsprocessingalgorithm.h>

#include <map>

namespace airportrisk {

/// The fields that an algorithm's own tables need, by parameter.
using Schemas = std::map<QString, const Schema *>;

/// In the metadata of REFERENCE_SCENARIO where an algorithm cannot do without a reference.
inline const QString comparesKey = QStringLiteral("airportrisk_compares");

/// Makes a dialog open with the layers of the project that fit, their airport's class and a scenario. Scripts and
/// models see none of this. It does nothing off the main thread.
void preselect(const QgsProcessingAlgorithm &algorithm, const Schemas &schemas);

/// Notes in the project which of its layers, and which class and scenarios, a run has used.
void rememberChoices(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                     QgsProcessingContext &context);

/// What a dialog shows for a needed layer that nothing in the project fits, where QGIS would pick any.
QString nothingChosen();

} // namespace airportrisk
