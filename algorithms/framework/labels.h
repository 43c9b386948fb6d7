#pragma once

#include <qgsprocessingalgorithm.h>

namespace airportrisk {

/// Messages name a parameter by its id, which scripts need. This adds the label that the dialog shows.
QString withLabels(QString text, const QgsProcessingAlgorithm &algorithm);

} // namespace airportrisk
